<@dump 1/><@dump 2/>
