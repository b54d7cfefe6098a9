<#import "../markup/parts.ftlh" as parts>
<#import "test-parts.ftlh" as test>
<@parts.styled>
${waveform?no_esc}
<#if viewer??>
<p><a target='_blank' href='../${viewer}'>Open in the viewer</a> to zoom, measure and search. <small>The trace is ${trace} in the run's folder.</small></p>
<#list remarks as remark><p>${remark}</p></#list>
</#if>
<#if isCutShort>
<p>${isError?then("The bench broke", "The run was stopped")}, so this trace says nothing about the rules.</p>
<#else>
<@test.rules rules, transactions, true/>
<@test.notJudged notJudged/>
</#if>
<@parts.table "Measurements", "Name", ["Value", "Limits"], measurements/>
<@parts.table "Timing", "Name", ["Count", "Min", "Mean", "p99", "Max", "Limits", "Margin"], timings/>
<#list histograms as histogram><figure><figcaption>${histogram.name}</figcaption>${histogram.svg?no_esc}</figure></#list>
</@parts.styled>
