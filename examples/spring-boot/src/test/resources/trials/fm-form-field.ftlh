<#import "/spring.ftl" as spring>
<@spring.formInput "login.usr"/>
