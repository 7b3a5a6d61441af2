<#-- The frame of every page. -->
<#macro page title>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="generator" content="Termwise ${site.version}">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${root}assets/style.css">
<#if katex>
<script defer src="${root}assets/katex/katex.min.js"></script>
</#if>
<script defer src="${root}assets/site.js"></script>
<script defer src="${root}assets/tables.js"></script>
<script defer src="${root}assets/charts.js"></script>
</head>
<body>
<a class="skip" href="#content">Skip to the content</a>
<#nested>
<footer class="colophon">Built with Termwise ${site.version}.</footer>
</body>
</html>
</#macro>
