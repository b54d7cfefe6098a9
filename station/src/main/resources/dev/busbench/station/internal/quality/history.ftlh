<#import "parts.ftlh" as parts>
<@parts.page "Board " + serial>
<h1>Board ${serial}</h1>
<p class='muted'>${attempts?has_content?then("Every attempt, oldest first.", "No record.")}</p>
<#list attempts as attempt>
<#assign outcome = attempt.record.outcome>
<section>
  <h3 class='${outcome}'>Attempt ${attempt?counter} of ${attempts?size}: ${outcome.name()}<#if attempt.record.emulated> (EMULATED board)</#if></h3>
  <#list attempt.problems as problem><p class='${outcome}'>${problem}</p></#list>
  <#list attempt.notJudged as line><p class='muted'>not judged: ${line}</p></#list>
  <#list attempt.answers as answer><p>${answer}</p></#list>
  <@parts.facts attempt.facts/>
  <p>Rules: ${attempt.ruleCounts}</p>
  <#if attempt.measurements?has_content>
  <details<#if attempt?is_last> open</#if>>
    <summary>Measurements: ${attempt.measurementCounts}</summary>
    <@parts.measurements attempt.measurements/>
  </details>
  </#if>
  <#if attempt.link?has_content><p><a href='${attempt.link}'>More on this attempt</a></p></#if>
</section>
</#list>
</@parts.page>
