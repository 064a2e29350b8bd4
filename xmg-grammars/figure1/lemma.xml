<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by tulipa. -->
<mcgrammar>
<lemmas>
<lemma name="dass" cat="c">
 <anchor tree_id="family[@name=complementizer]"><filter><fs/></filter></anchor>
</lemma>
<lemma name="es" cat="pron">
 <anchor tree_id="family[@name=pronoun]"><filter><fs><f name="lemma"><sym value="es"/></f></fs></filter></anchor>
</lemma>
<lemma name="der" cat="det">
 <anchor tree_id="family[@name=determiner]"><filter><fs/></filter></anchor>
</lemma>
<lemma name="den" cat="det">
 <anchor tree_id="family[@name=determiner]"><filter><fs/></filter></anchor>
</lemma>
<lemma name="Mechaniker" cat="n">
 <anchor tree_id="family[@name=noun]"><filter><fs><f name="lemma"><sym value="Mechaniker"/></f></fs></filter></anchor>
</lemma>
<lemma name="reparieren" cat="v">
 <anchor tree_id="family[@name=infinitive]"><filter><fs><f name="lemma"><sym value="reparieren"/></f></fs></filter></anchor>
</lemma>
<lemma name="versprechen" cat="v">
 <anchor tree_id="family[@name=control]"><filter><fs><f name="lemma"><sym value="versprechen"/></f></fs></filter></anchor>
</lemma>
</lemmas>
</mcgrammar>
