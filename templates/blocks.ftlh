<#-- One macro for each kind of block. -->
<#import "table.ftlh" as tables>

<#macro all blocks>
<#list blocks as block>
<@.namespace[block.kind] block/>
</#list>
</#macro>

<#macro section block>
<section id="${block.anchor}">
<h${block.level}><@sectionLink block/></h${block.level}>
<@all block.blocks/>
</section>
</#macro>

<#macro sectionLink block>
<a href="#${block.anchor}" aria-label="${block.description}">${block.title}</a><#t>
</#macro>

<#macro paragraph block>
<p class="${block.tone}">${block.text}</p>
</#macro>

<#macro markdown block>
<div class="markdown">${block.text}</div>
</#macro>

<#macro bullets block>
<ul class="bullets">
<#list block.items as item>
<li>${item}</li>
</#list>
</ul>
</#macro>

<#macro fold block>
<details>
<summary>${block.summary}</summary>
<@all block.blocks/>
</details>
</#macro>

<#macro equations block>
<div class="equations"<#if block.anchor?has_content> id="${block.anchor}"</#if>>
<div class="lines<#if block.aligned> aligned</#if>" tabindex="0">
<#list block.lines as line>
<div class="line"><span class="left">${line.left}</span><span class="right">${line.right}</span><#rt>
<span class="remark">${line.remark}</span></div>
</#list>
</div>
<#if block.downloads?has_content>
<@downloads block/>
</#if>
</div>
</#macro>

<#macro pair block>
<div class="pair">
<@all block.blocks/>
</div>
</#macro>

<#macro figure block>
<figure class="figure" id="${block.anchor}" style="--width: ${block.width}">
<div class="canvas"<#if !block.readout?has_content> tabindex="0"</#if>>
<svg class="drawing" viewBox="0 0 ${block.width} ${block.height}" role="img" aria-label="${block.description}"<#rt>
<#if block.readout?has_content> data-readout="${block.readout}"</#if>>${block.elements}</svg>
</div>
<#list block.legend>
<ul class="legend">
<#items as key>
<li><svg class="drawing" viewBox="0 0 28 8" aria-hidden="true"><path class="curve ${key.classes}" d="M0,4H28"/></svg><#rt>
<span>${key.label}</span></li>
</#items>
</ul>
</#list>
<@caption block/>
</figure>
</#macro>

<#macro table block>
<figure class="table" id="${block.anchor}">
<@caption block/>
<@tables.table block/>
</figure>
</#macro>

<#macro caption block>
<figcaption><#if block.number?has_content><a class="ordinal" href="#${block.anchor}">${block.number}.</a> </#if><#rt>
<span id="${block.anchor}--caption">${block.caption}</span> <@downloads block/></figcaption>
</#macro>

<#macro downloads block>
<span class="downloads"><#list block.downloads as file><a href="${file.href}" download>${file.title}</a> </#list><#rt>
<#if !block.number?has_content><a href="#${block.anchor}">Link</a></#if></span><#rt>
</#macro>

<#macro tally block>
<#local counts = [
  ["matches", block.matches, block.matches == 1, "matches", "match"],
  ["close", block.close, block.close == 1, "is close", "are close"],
  ["differs explained", block.explained, block.explained == 1, "differs, cause found", "differ, cause found"],
  ["differs", block.differs - block.explained, block.differs - block.explained == 1,
    "differs, no cause found", "differ, no cause found"],
  ["undecided", block.undecided, block.undecided == 1, "is undecided", "are undecided"]
]?filter(count -> count[1] gt 0)>
<#if counts?has_content>
<div class="tally">
<div class="bar" aria-hidden="true"><#list counts as count><i class="${count[0]}" style="flex: ${count[1]}"></i></#list></div>
<ul>
<#list counts as count>
<li><i class="${count[0]}"></i><strong>${count[1]}</strong> ${count[2]?then(count[3], count[4])}</li>
</#list>
</ul>
</div>
</#if>
</#macro>

<#macro switcher block>
<div class="switcher" role="group" aria-label="${block.title}">
<span>${block.title}</span>
<@links block.choices/>
</div>
</#macro>

<#macro links choices>
<#list choices as choice>
<a href="${choice.href}"<#if choice.current> aria-current="page"</#if>>${choice.title}</a>
</#list>
</#macro>
