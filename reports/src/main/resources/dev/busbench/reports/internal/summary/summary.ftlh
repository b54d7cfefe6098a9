<#assign word = (verdict == "error")?then("BENCH ERROR", verdict?upper_case)>
<#macro picture it>
  <div class="wave">${it.waveform?no_esc}</div>
  <p class="links"><a href="${it.viewer}">Open in the viewer</a>
    <#list it.files as name, path> · <a href="${path}"<#if name == "trace.vcd"> download</#if>>${name}</a></#list></p>
</#macro>
<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${word}: busbench</title>
<style><#include "summary.css" parse=false></style>
</head>
<body>
<header class="${verdict}">
  <h1>${word}</h1>
  <p>${counts}<#if problems?size gt 1>; ${problems?size} causes</#if><#if notJudged?has_content>; <a href="#not-judged">some of it was not judged</a></#if></p>
  <#list ["serial number", "firmware", "injected fault", "not kept"] as label><#if about[label]??>
  <p class="small">${label}: ${about[label]}</p>
  </#if></#list>
</header>
<main>
<#list problems as problem>
<section class="problem ${problem.verdict}">
  <h2><span class="tag">${(problem.verdict == "error")?then("bench error", problem.verdict)}</span> ${problem.title}<#if problem.demand?has_content><small>: ${problem.demand}</small></#if></h2>
  <div class="message"><#list problem.lines[0..*4] as line><p>${line}</p></#list></div>
  <#if problem.lines?size gt 4>
  <details><summary>${problem.lines?size - 4} more lines</summary><div class="message"><#list problem.lines[4..] as line><p>${line}</p></#list></div></details>
  </#if>
  <#if problem.title == comparison && !about["not kept"]??><p class="links"><a href="comparison.html">Both runs' waveforms and figures</a></p></#if>
  <#if problem.picture??><@picture problem.picture/></#if>
  <#if problem.others?has_content>
  <details class="others"><summary>In ${problem.test}, and ${problem.others?size} more</summary>
    <ul><#list problem.others as other><li>${other}</li></#list></ul></details>
  <#else>
  <p class="small">In ${problem.test}</p>
  </#if>
</section>
</#list>
<#if verdict == "pass">
<section>
  <h2>Nothing failed<#if passed gt 0><small>: ${passed} ${(passed == 1)?then("rule was", "rules were")} put to the test, and held</small></#if></h2>
  <#list samples as sample><@picture sample/></#list>
</section>
</#if>
<section id="not-judged">
  <h2>Not judged<#if !notJudged?has_content><small>: nothing</small></#if></h2>
  <#list notJudged><ul><#items as line><li>${line}</li></#items></ul></#list>
</section>
<#if figures?has_content>
<section id="figures">
  <h2>Timings and measurements</h2>
  <#if figures?filter(row -> row.plot?has_content)?has_content>
  <p class="small">Each plot has the latest runs on this bench: the mean and the range, the limits as dashes, and below them the
    firmware's SHA-256 or the day, and the time in UTC. Point at a run for its values.</p>
  </#if>
  <table>
    <tr><th>verdict</th><th>name</th><th>value</th><th>limits</th><th>count</th></tr>
    <#list figures as row>
    <tr class="${row.verdict}"><td><b>${row.verdict}</b></td><td>${row.name}</td><td>${row.value}</td><td>${row.limits}</td><td>${row.count}</td></tr>
    <#if row.plot?has_content><tr><td class="plot" colspan="5">${row.plot?no_esc}</td></tr></#if>
    </#list>
  </table>
</section>
</#if>
<section>
  <h2>More</h2>
  <p class="links"><a href="index.html">Every test, with its steps and rules</a><#if comparison?has_content && !about["not kept"]??> · <a href="comparison.html">The comparison with the baseline</a></#if></p>
  <details><summary>The tests</summary>
    <table><#list tests as test><tr class="${test.verdict}"><td><b>${test.verdict}</b></td><td>${test.name}</td><td>${test.group}</td></tr></#list></table>
  </details>
  <details><summary>The bench and its parameters</summary>
    <table><#list about as label, value><#if !label?starts_with("not judged")><tr><td>${label}</td><td>${value}</td></tr></#if></#list></table>
  </details>
</section>
</main>
</body>
</html>
