<#-- A table's grid. It scrolls within the page, with its first column and its header held. -->
<#macro table block>
<#if block.hasVerdicts>
<div class="controls">
<label><input type="checkbox" class="reveal"> Our value under every number</label>
</div>
</#if>
<div class="scroll" tabindex="0" role="group" aria-labelledby="${block.anchor}--caption">
<table<#if block.hasValues> data-exponent="${block.exponent}" data-scientific="${block.scientific}"</#if>>
<thead>
<#list block.groups>
<tr class="groups">
<#items as group>
<#if group.view?has_content>
<th scope="colgroup" colspan="${group.span}" data-view="${group.view}"><span>${group.title}</span></th>
<#else>
<td colspan="${group.span}"></td>
</#if>
</#items>
</tr>
</#list>
<tr>
<#list block.columns as column>
<th scope="col" class="${column.classes}" style="--pad:${column.pad}">${column.head}</th>
</#list>
</tr>
</thead>
<tbody>
<@rows block.rows/>
</tbody>
<#if block.footer?has_content>
<tfoot>
<@rows block.footer/>
</tfoot>
</#if>
</table>
</div>
<#if block.rows?size lt block.rowCount>
<p class="aside">This shows ${block.rows?size} of ${block.rowCount} rows. The downloads hold them all.</p>
</#if>
</#macro>

<#macro rows list>
<#list list as row>
<tr><#t>
<#list row as cell>
<#if cell?is_first><th scope="row"<#else><td</#if> class="${cell.classes}"<#t>
<#if cell.pad??> style="--pad:${cell.pad}"</#if><#if cell.value??> data-value="${cell.value}"</#if>><#t>
<#if cell.verdict??><@judged cell/><#else>${cell.html}</#if><#t>
<#if cell?is_first></th><#else></td></#if><#t>
</#list>
</tr>
</#list>
</#macro>

<#macro judged cell>
<#local signs = {"matches": "✓", "close": "≈", "differs": "≠", "undecided": "?"}>
<span class="printed">${cell.html}</span><#t>
<span class="verdict"><span role="img" aria-label="${cell.verdict}" title="${cell.verdict}">${signs[cell.verdict]}</span><#t>
<#if cell.notes?has_content><sup>${cell.notes}</sup></#if></span><#t>
<span class="ours" style="--pad:${cell.computedPad}"><span class="unseen">ours: </span>${cell.computed}</span><#t>
</#macro>
