<#list 1..20000 as n><p>Row ${n}</p></#list>
