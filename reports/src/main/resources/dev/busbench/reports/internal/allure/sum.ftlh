<#import "../markup/parts.ftlh" as parts>
<#import "test-parts.ftlh" as test>
<@parts.styled>
<@test.sums "Timings and measurements over all rounds", timings/>
</@parts.styled>
