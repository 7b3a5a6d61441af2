<#import "layout.ftlh" as layout>
<#import "blocks.ftlh" as format>
<@layout.page title=page.overview?then(study.title, page.title + " · " + study.title)>
<header class="masthead<#if !page.overview> compact</#if>">
<p class="collection"><a href="${root}index.html">${site.title}</a></p>
<h1>${study.title}<#if !page.overview><span class="unseen">: ${page.title}</span></#if></h1>
<#if page.overview && study.source?has_content>
<p class="source">${study.source}</p>
</#if>
</header>
<nav class="tabs" aria-label="Pages of this study">
<@format.links tabs/>
</nav>
<main id="content">
<#assign first = blocks?map(block -> block.kind)?seq_index_of("section")>
<#if page.overview || contents?size lt 3>
<@format.all blocks/>
<#else>
<@format.all blocks[0..<first]/>
<nav class="contents" aria-label="On this page">
<span>On this page</span>
<#list contents as section>
<@format.sectionLink section/>
</#list>
</nav>
<@format.all blocks[first..]/>
</#if>
</main>
</@layout.page>
