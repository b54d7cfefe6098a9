<#import "../markup/parts.ftlh" as parts>
<#assign mostLines = 12>
<#macro bullets lines><ul><#list lines as line><li>${line}</li></#list></ul></#macro>
<@parts.styled>
<h3>Comparison with the baseline: <@parts.verdict verdict/></h3>
<@bullets lines[0..*mostLines]/>
<#if lines?size gt mostLines>
<details><summary>${lines?size - mostLines} more</summary><@bullets lines[mostLines..]/></details>
</#if>
<#list pairs as pair>
<h4>${pair.caption}</h4>
<div class='pair'>${pair.before?no_esc}${pair.now?no_esc}</div>
</#list>
<@parts.table "Timings and measurements", "Name", ["Baseline", "This run", "Drift", "Allowed"], drifts/>
</@parts.styled>
