freemarker: <@dump sizes format="text" multiline=false/>
