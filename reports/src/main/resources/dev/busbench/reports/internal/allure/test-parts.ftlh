<#import "../markup/parts.ftlh" as parts>
<#macro rules rows transactions boldNames=false>
<@parts.table "Rules, over " + transactions, "Rule", ["Checked", "Failed"], rows, boldNames/>
</#macro>

<#macro notJudged lines>
<#list lines><h4>Not judged</h4><#items as line><div>${line}</div></#items></#list>
</#macro>

<#macro sums title rows>
<@parts.table title, "Name", ["Count", "Min", "Mean", "Max"], rows/>
</#macro>
