<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by tulipa. -->
<mcgrammar>
<lemmas>
<lemma name="love" cat="v">
 <anchor tree_id="family[@name=transitive]"><filter><fs><f name="lemma"><sym value="love"/></f></fs></filter></anchor>
</lemma>
<lemma name="John" cat="n">
 <anchor tree_id="family[@name=name]"><filter><fs><f name="i"><sym value="j"/></f><f name="name"><sym value="john"/></f></fs></filter></anchor>
</lemma>
<lemma name="Mary" cat="n">
 <anchor tree_id="family[@name=name]"><filter><fs><f name="i"><sym value="m"/></f><f name="name"><sym value="mary"/></f></fs></filter></anchor>
</lemma>
</lemmas>
</mcgrammar>
