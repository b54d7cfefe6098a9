<#-- What the pages about stored records share. -->
<#macro page title style="">
<!doctype html>
<html lang='en'>
<head>
<meta charset='utf-8'>
<meta name='viewport' content='width=device-width,initial-scale=1'>
<title>${title}</title>
<style><#include "page.css" parse=false></style>
</head>
<body class='${style}'>
<#nested>
</body>
</html>
</#macro>

<#macro facts rows>
<table class='facts'>
<#list rows as name, value>
  <tr><th>${name}</th><td>${value}</td></tr>
</#list>
</table>
</#macro>

<#-- A list of TableRow; nothing if it is empty. -->
<#macro table headings rows style="">
<#list rows>
<table class='${style}'>
  <tr><#list headings as heading><th>${heading}</th></#list></tr>
<#items as row>
  <tr><#list row.cells as cell><td<#if cell?is_last> class='${row.style}'</#if>>${cell}</td></#list></tr>
</#items>
</table>
</#list>
</#macro>

<#macro measurements rows>
<@table ["measurement", "value", "low", "high", "verdict"], rows, "measurements"/>
</#macro>
