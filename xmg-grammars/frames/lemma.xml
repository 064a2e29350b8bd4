<?xml version="1.0" encoding="UTF-8"?>
<!-- Each lemma selects a family of trees and calls a frame. -->
<mcgrammar>
  <lemmas>
    <lemma name="kim" cat="n">
      <anchor tree_id="family[@name=name]"><sem><semclass name="Kim"/></sem></anchor>
    </lemma>
    <lemma name="rex" cat="n">
      <anchor tree_id="family[@name=name]"><sem><semclass name="Rex"/></sem></anchor>
    </lemma>
    <lemma name="bread" cat="n">
      <anchor tree_id="family[@name=name]"><sem><semclass name="Bread"/></sem></anchor>
    </lemma>
    <lemma name="eat" cat="v">
      <anchor tree_id="family[@name=transitive]"><sem><semclass name="Eat"/></sem></anchor>
    </lemma>
    <lemma name="follow" cat="v">
      <anchor tree_id="family[@name=transitive]"><sem><semclass name="Follow"/></sem></anchor>
    </lemma>
    <lemma name="sleep" cat="v">
      <anchor tree_id="family[@name=intransitive]"><sem><semclass name="Sleep"/></sem></anchor>
    </lemma>
    <lemma name="home" cat="adv">
      <anchor tree_id="family[@name=adverb]"><sem><semclass name="Home"/></sem></anchor>
    </lemma>
  </lemmas>
</mcgrammar>
