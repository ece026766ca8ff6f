<#import "/spring.ftl" as spring>
<@spring.formInput "login.user"/><@dump spring.stringStatusValue/>
<@spring.formPasswordInput "login.password"/><#assign copy = spring.stringStatusValue>
<@dump/><@dump spring, spring.status.value/>
