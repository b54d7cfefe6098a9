<#-- What a test's description and a comparison share. The style is scoped, as both are shown inside Allure's page. -->
<#macro styled>
<div class='bb'><style><#include "parts.css" parse=false></style>
<#nested>
</div>
</#macro>

<#macro verdict of><b class='${of}'>${of}</b></#macro>

<#-- A list of VerdictRow; nothing if it is empty. -->
<#macro table title subject headings rows boldNames=false>
<#list rows>
<h4>${title}</h4>
<div class='scroll'><table>
<tr><th>Verdict</th><th>${subject}</th><#list headings as heading><th class='n'>${heading}</th></#list></tr>
<#items as row>
<tr><td><@verdict row.verdict/></td>
<td><#if boldNames><b>${row.name}</b><#else>${row.name}</#if><#if row.note?has_content> <small>${row.note}</small></#if><#list row.places as place><div class='${row.verdict}'>${place}</div></#list></td>
<#list row.cells as cell><td class='n'>${cell}</td></#list></tr>
</#items>
</table></div>
</#list>
</#macro>
