<!DOCTYPE html>
<html lang="en">
<head><meta charset="utf-8"><meta name="color-scheme" content="light dark"><title>FreeMarker</title></head>
<body>
<h2>The order, before the page has used it</h2>
<section id="before"><@dump order/></section>

<p>${order.customer.name} bought <#list order.lines as line>${line.sku}<#sep>, </#list>.</p>

<h2>Everything in scope, afterwards</h2>
<section id="scope"><@dump/></section>
</body>
</html>
