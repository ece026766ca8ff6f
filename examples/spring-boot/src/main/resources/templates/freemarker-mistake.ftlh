<!DOCTYPE html>
<html lang="en">
<head><meta charset="utf-8"><title>A mistake</title></head>
<body>
<ul>
  <#list order.lines as line>
    <li>${line.sku} for ${order.custmer.name}</li>
  </#list>
</ul>
</body>
</html>
