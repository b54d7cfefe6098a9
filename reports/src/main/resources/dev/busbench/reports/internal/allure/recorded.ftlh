<#import "../markup/parts.ftlh" as parts>
<#import "test-parts.ftlh" as test>
<@parts.styled>
<p>${lost}</p>
<@test.rules rules, transactions/>
<@test.notJudged notJudged/>
<@parts.table "Measurements", "Name", ["Value", "Low", "High"], measurements/>
<@test.sums "Timing", timings/>
<#list answers as one><p>${one.question} ${one.answer}</p></#list>
</@parts.styled>
