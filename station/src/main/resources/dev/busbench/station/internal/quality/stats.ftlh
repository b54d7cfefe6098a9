<#import "parts.ftlh" as parts>
<@parts.page "Yield and drift">
<h1>Yield and drift</h1>
<p class='muted'>${scope}</p>
<#if emulated>
<p class='banner marginal'>EMULATED boards: these measurements say nothing about a real line.</p>
</#if>
<div class='tiles'>
<#list tiles as tile>
  <div><span>${tile.name}</span> <b>${tile.number}</b> <span class='muted'>${tile.detail}</span></div>
</#list>
</div>

<h2>Failures</h2>
<#if causesShown == 0>
<p class='muted'>None.</p>
<#else>
<p class='muted'>Failed records by cause (${causesShown} of ${causes} causes). A record may have several.</p>
${pareto?no_esc}
</#if>

<h2>Measurements</h2>
<#list measurements as measurement>
<section>
  <h3>${measurement.name}</h3>
  <@parts.table ["values", "low", "high", "min", "mean", "max", "deviation", "Cpk"], [measurement.row]/>
  ${measurement.histogram?no_esc}${measurement.trend?no_esc}
</section>
<#else>
<p class='muted'>None.</p>
</#list>
</@parts.page>
