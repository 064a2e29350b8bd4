<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by tulipa. -->
<mcgrammar>
<morphs>
<morph lex="Mechaniker">
 <lemmaref name="Mechaniker" cat="n"><fs/></lemmaref>
</morph>
<morph lex="dass">
 <lemmaref name="dass" cat="c"><fs/></lemmaref>
</morph>
<morph lex="den">
 <lemmaref name="den" cat="det"><fs><f name="case"><sym value="acc"/></f></fs></lemmaref>
</morph>
<morph lex="der">
 <lemmaref name="der" cat="det"><fs><f name="case"><sym value="nom"/></f></fs></lemmaref>
</morph>
<morph lex="es">
 <lemmaref name="es" cat="pron"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f></fs></lemmaref>
</morph>
<morph lex="reparieren">
 <lemmaref name="reparieren" cat="v"><fs/></lemmaref>
</morph>
<morph lex="verspricht">
 <lemmaref name="versprechen" cat="v"><fs/></lemmaref>
</morph>
</morphs>
</mcgrammar>
