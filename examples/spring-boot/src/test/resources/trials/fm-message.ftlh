<#import "/spring.ftl" as spring>
<#list [7] as row><@spring.message "shop.titel"/></#list>
