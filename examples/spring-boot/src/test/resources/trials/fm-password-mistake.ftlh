<#include "/spring.ftl">
<@bind "login.password"/>${stringStatusValue?number}
