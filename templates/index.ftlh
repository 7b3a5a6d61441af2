<#import "layout.ftlh" as layout>
<#import "blocks.ftlh" as format>
<@layout.page title=site.title>
<header class="masthead">
<h1>${site.title}</h1>
</header>
<main id="content">
<div class="markdown">${introduction}</div>
<ul class="studies">
<#list studies as study>
<li>
<h2><a href="${study.href}">${study.title}</a></h2>
<p class="facts"><#if study.source?has_content>${study.source}<br></#if>${study.facts}</p>
<@format.tally study.tally/>
<p>${study.finding}</p>
</li>
</#list>
</ul>
</main>
</@layout.page>
