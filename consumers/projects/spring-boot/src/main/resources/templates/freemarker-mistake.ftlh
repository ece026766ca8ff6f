<#list 1..5000 as n><p>${n}</p></#list>${sises[0]}
