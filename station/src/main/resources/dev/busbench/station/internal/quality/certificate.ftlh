<#import "parts.ftlh" as parts>
<#assign title = (refusal??)?then("Test record, not a certificate", "Acceptance certificate")>
<#macro shown part><#if part.total gt part.shown?size> (${part.shown?size} of ${part.total} shown, the worst first)</#if></#macro>
<@parts.page title + ": " + serial, "certificate">
<h1>${title}</h1>
<p class='serial'>Serial number ${shortSerial}</p>
<#if refusal??>
<p class='banner fail'>NOT ACCEPTED: ${refusal}</p>
<#else>
<p class='banner pass'>ACCEPTED</p>
</#if>
<@parts.facts facts/>

<h2>Rules: ${rules.counts}<@shown rules/></h2>
<div class='rules'>
<#list rules.shown as rule>
  <div><span class='${rule.verdict}'>${rule.verdict}</span> <span>${rule.id}</span></div>
</#list>
</div>

<h2>Measurements: ${measurements.counts}<@shown measurements/></h2>
<@parts.measurements measurements.shown/>

<#if notJudged??>
<h2>Not judged: ${notJudged.counts}<@shown notJudged/></h2>
<#list notJudged.shown as line>
<div class='omission'>${line}</div>
</#list>
</#if>

<h2>Other attempts: ${attempts.counts}<#if attempts.total gt attempts.shown?size> (the first and the latest are shown)</#if></h2>
<@parts.table ["attempt", "started", "station", "operator", "outcome"], attempts.shown/>
<#if !refusal??>
<p class='signature muted'>Name, date and signature</p>
</#if>
</@parts.page>
