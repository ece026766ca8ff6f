<@dump Request format="text"/>
