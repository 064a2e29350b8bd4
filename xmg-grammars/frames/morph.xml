<?xml version="1.0" encoding="UTF-8"?>
<!-- The word forms. -->
<mcgrammar>
  <morphs>
    <morph lex="Kim"><lemmaref name="kim" cat="n"/></morph>
    <morph lex="Rex"><lemmaref name="rex" cat="n"/></morph>
    <morph lex="bread"><lemmaref name="bread" cat="n"/></morph>
    <morph lex="eats"><lemmaref name="eat" cat="v"/></morph>
    <morph lex="follows"><lemmaref name="follow" cat="v"/></morph>
    <morph lex="sleeps"><lemmaref name="sleep" cat="v"/></morph>
    <morph lex="home"><lemmaref name="home" cat="adv"/></morph>
  </morphs>
</mcgrammar>
