<!DOCTYPE html>
<html lang='en'>
<meta charset='utf-8'>
<title>busbench: comparison</title>
<meta name='viewport' content='width=device-width'>
<body style='font:14px system-ui,sans-serif;margin:24px'>
<#include "comparison.ftlh">
</body>
</html>
