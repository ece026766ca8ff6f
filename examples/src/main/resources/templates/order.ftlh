<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="color-scheme" content="light dark">
  <title>Vardump in FreeMarker</title>
</head>
<body>
  <h1>Vardump in FreeMarker</h1>
  <@dump order/>
</body>
</html>
