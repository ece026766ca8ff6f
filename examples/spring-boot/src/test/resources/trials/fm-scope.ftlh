<@dump format="text"/>
