<#-- Allure's own page loads an analytics script. This one has none, and its policy lets the browser fetch nothing. -->
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src data: blob: 'unsafe-inline' 'unsafe-eval'">
<title>${reportName?html}</title>
<link rel="icon" href="${faviconUrl}">
<#list stylesUrls as url><link rel="stylesheet" href="${url}"></#list>
</head>
<body>
<div id="alert"></div>
<div id="content"></div>
<div id="popup"></div>
<script>
window.dataLayer = [];
window.gtag = function () {};
window.reportData = {
<#list reportDataFiles as name, base64>"${name?js_string}": "${base64}",
</#list>
};
window.reportDataReady = true;
</script>
<script>
// The waveform needs more room than the list of tests. A reader's own choice is kept.
if (!localStorage.getItem("ALLURE_REPORT_SETTINGS")) {
  localStorage.setItem("ALLURE_REPORT_SETTINGS", JSON.stringify({sideBySidePosition: [33, 67]}));
}
</script>
<#list jsUrls as url><script src="${url}"></script></#list>
</body>
</html>
