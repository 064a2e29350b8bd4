<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by tulipa. -->
<mcgrammar>
<morphs>
<morph lex=",">
 <lemmaref name="," cat="punct"><fs/></lemmaref>
</morph>
<morph lex="Architekt">
 <lemmaref name="Architekt" cat="n"><fs><f name="case"><sym value="nom"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Architekten">
 <lemmaref name="Architekt" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="gen"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Architekt" cat="n"><fs><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Auto">
 <lemmaref name="Auto" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Autos">
 <lemmaref name="Auto" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Auto" cat="n"><fs><f name="gender"><sym value="neut"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Bauer">
 <lemmaref name="Bauer" cat="n"><fs><f name="case"><sym value="nom"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Bauern">
 <lemmaref name="Bauer" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="gen"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Bauer" cat="n"><fs><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Berater">
 <lemmaref name="Berater" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Berater" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Beratern">
 <lemmaref name="Berater" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Beraters">
 <lemmaref name="Berater" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Blume">
 <lemmaref name="Blume" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Blume" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Blumen">
 <lemmaref name="Blume" cat="n"><fs><f name="gender"><sym value="fem"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Bruder">
 <lemmaref name="Bruder" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Bruders">
 <lemmaref name="Bruder" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Brüder">
 <lemmaref name="Bruder" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Brüdern">
 <lemmaref name="Bruder" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Buch">
 <lemmaref name="Buch" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Buches">
 <lemmaref name="Buch" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Bücher">
 <lemmaref name="Buch" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Büchern">
 <lemmaref name="Buch" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Chirurg">
 <lemmaref name="Chirurg" cat="n"><fs><f name="case"><sym value="nom"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Chirurgen">
 <lemmaref name="Chirurg" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="gen"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Chirurg" cat="n"><fs><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Direktor">
 <lemmaref name="Direktor" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Direktoren">
 <lemmaref name="Direktor" cat="n"><fs><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Direktors">
 <lemmaref name="Direktor" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Fahrrad">
 <lemmaref name="Fahrrad" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Fahrrades">
 <lemmaref name="Fahrrad" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Fahrräder">
 <lemmaref name="Fahrrad" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Fahrrädern">
 <lemmaref name="Fahrrad" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Fernsehprogramm">
 <lemmaref name="Fernsehprogramm" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Fernsehprogramme">
 <lemmaref name="Fernsehprogramm" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Fernsehprogrammen">
 <lemmaref name="Fernsehprogramm" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Fernsehprogramms">
 <lemmaref name="Fernsehprogramm" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Frau">
 <lemmaref name="Frau" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Frau" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Frauen">
 <lemmaref name="Frau" cat="n"><fs><f name="gender"><sym value="fem"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Garten">
 <lemmaref name="Garten" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Gartens">
 <lemmaref name="Garten" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Gärten">
 <lemmaref name="Garten" cat="n"><fs><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Hund">
 <lemmaref name="Hund" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Hunde">
 <lemmaref name="Hund" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Hunden">
 <lemmaref name="Hund" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Hundes">
 <lemmaref name="Hund" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Jahr">
 <lemmaref name="Jahr" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Jahre">
 <lemmaref name="Jahr" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Jahren">
 <lemmaref name="Jahr" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Jahres">
 <lemmaref name="Jahr" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Journal">
 <lemmaref name="Journal" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Journale">
 <lemmaref name="Journal" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Journalen">
 <lemmaref name="Journal" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Journals">
 <lemmaref name="Journal" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Kellner">
 <lemmaref name="Kellner" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Kellner" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Kellnern">
 <lemmaref name="Kellner" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Kellners">
 <lemmaref name="Kellner" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Kind">
 <lemmaref name="Kind" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Kinder">
 <lemmaref name="Kind" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Kindern">
 <lemmaref name="Kind" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Kindes">
 <lemmaref name="Kind" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Koch">
 <lemmaref name="Koch" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Kochs">
 <lemmaref name="Koch" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Kollege">
 <lemmaref name="Kollege" cat="n"><fs><f name="case"><sym value="nom"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Kollegen">
 <lemmaref name="Kollege" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="gen"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Kollege" cat="n"><fs><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Kunde">
 <lemmaref name="Kunde" cat="n"><fs><f name="case"><sym value="nom"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Kunden">
 <lemmaref name="Kunde" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="gen"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Kunde" cat="n"><fs><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Köche">
 <lemmaref name="Koch" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Köchen">
 <lemmaref name="Koch" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Lehrer">
 <lemmaref name="Lehrer" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Lehrer" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Lehrerin">
 <lemmaref name="Lehrerin" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Lehrerin" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Lehrerinnen">
 <lemmaref name="Lehrerin" cat="n"><fs><f name="gender"><sym value="fem"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Lehrern">
 <lemmaref name="Lehrer" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Lehrers">
 <lemmaref name="Lehrer" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Leiter">
 <lemmaref name="Leiter" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Leiter" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Leitern">
 <lemmaref name="Leiter" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Leiters">
 <lemmaref name="Leiter" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Mann">
 <lemmaref name="Mann" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Mannes">
 <lemmaref name="Mann" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Maria">
 <lemmaref name="Maria" cat="pn"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Marias">
 <lemmaref name="Maria" cat="pn"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Mechaniker">
 <lemmaref name="Mechaniker" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Mechaniker" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Mechanikern">
 <lemmaref name="Mechaniker" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Mechanikers">
 <lemmaref name="Mechaniker" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Minister">
 <lemmaref name="Minister" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Minister" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Ministern">
 <lemmaref name="Minister" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Ministers">
 <lemmaref name="Minister" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Mitarbeiter">
 <lemmaref name="Mitarbeiter" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Mitarbeiter" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Mitarbeitern">
 <lemmaref name="Mitarbeiter" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Mitarbeiters">
 <lemmaref name="Mitarbeiter" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Männer">
 <lemmaref name="Mann" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Männern">
 <lemmaref name="Mann" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Peter">
 <lemmaref name="Peter" cat="pn"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Peters">
 <lemmaref name="Peter" cat="pn"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Pilot">
 <lemmaref name="Pilot" cat="n"><fs><f name="case"><sym value="nom"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Piloten">
 <lemmaref name="Pilot" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="gen"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Pilot" cat="n"><fs><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Polizist">
 <lemmaref name="Polizist" cat="n"><fs><f name="case"><sym value="nom"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Polizisten">
 <lemmaref name="Polizist" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="gen"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Polizist" cat="n"><fs><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Schriftsteller">
 <lemmaref name="Schriftsteller" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Schriftsteller" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Schriftstellern">
 <lemmaref name="Schriftsteller" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Schriftstellers">
 <lemmaref name="Schriftsteller" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Senator">
 <lemmaref name="Senator" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Senatoren">
 <lemmaref name="Senator" cat="n"><fs><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Senators">
 <lemmaref name="Senator" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Sprache">
 <lemmaref name="Sprache" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Sprache" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Sprachen">
 <lemmaref name="Sprache" cat="n"><fs><f name="gender"><sym value="fem"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Tag">
 <lemmaref name="Tag" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Tage">
 <lemmaref name="Tag" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Tagen">
 <lemmaref name="Tag" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Tages">
 <lemmaref name="Tag" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Taxifahrer">
 <lemmaref name="Taxifahrer" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Taxifahrer" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Taxifahrern">
 <lemmaref name="Taxifahrer" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Taxifahrers">
 <lemmaref name="Taxifahrer" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Tennis">
 <lemmaref name="Tennis" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Tennis" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Tänzer">
 <lemmaref name="Tänzer" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Tänzer" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Tänzern">
 <lemmaref name="Tänzer" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Tänzers">
 <lemmaref name="Tänzer" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Wagen">
 <lemmaref name="Wagen" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Wagen" cat="n"><fs><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Wagens">
 <lemmaref name="Wagen" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Werkstatt">
 <lemmaref name="Werkstatt" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Werkstatt" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="Werkstätten">
 <lemmaref name="Werkstatt" cat="n"><fs><f name="gender"><sym value="fem"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Wächter">
 <lemmaref name="Wächter" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="Wächter" cat="n"><fs><f name="case"><vAlt><sym value="acc"/><sym value="gen"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Wächtern">
 <lemmaref name="Wächter" cat="n"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="Wächters">
 <lemmaref name="Wächter" cat="n"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="ab">
 <lemmaref name="ab" cat="prt"><fs/></lemmaref>
</morph>
<morph lex="abgeholt">
 <lemmaref name="abholen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="particle"><sym value="ab"/></f><f name="separable"><sym value="joined"/></f></fs></lemmaref>
</morph>
<morph lex="abhol">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="abhole">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="abholen">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="particle"><sym value="ab"/></f><f name="separable"><sym value="joined"/></f></fs></lemmaref>
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="ab"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="abholest">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="abholet">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="abholst">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="abholt">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="abholte">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="abholten">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="ab"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="abholtest">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="abholtet">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="abzuholen">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="zu"/></f><f name="particle"><sym value="ab"/></f><f name="separable"><sym value="joined"/></f></fs></lemmaref>
</morph>
<morph lex="alt">
 <lemmaref name="alt" cat="a"><fs><f name="degree"><sym value="positive"/></f><f name="form"><sym value="plain"/></f></fs></lemmaref>
</morph>
<morph lex="alte">
 <lemmaref name="alt" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="altem">
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="alten">
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="alter">
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="altes">
 <lemmaref name="alt" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="an">
 <lemmaref name="an" cat="prt"><fs/></lemmaref>
</morph>
<morph lex="angerufen">
 <lemmaref name="anrufen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="particle"><sym value="an"/></f><f name="separable"><sym value="joined"/></f></fs></lemmaref>
</morph>
<morph lex="anrief">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="anriefe">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="anriefen">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="anriefest">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="anriefet">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="anriefst">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="anrieft">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="anruf">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="anrufe">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="anrufen">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="particle"><sym value="an"/></f><f name="separable"><sym value="joined"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="anrufest">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="anrufet">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="anrufst">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="anruft">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="joined"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="anzurufen">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="zu"/></f><f name="particle"><sym value="an"/></f><f name="separable"><sym value="joined"/></f></fs></lemmaref>
</morph>
<morph lex="auf">
 <lemmaref name="auf" cat="p"><fs><f name="article"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="aufs">
 <lemmaref name="auf" cat="p"><fs><f name="article"><sym value="yes"/></f><f name="case"><sym value="acc"/></f><f name="gender"><sym value="neut"/></f></fs></lemmaref>
</morph>
<morph lex="bat">
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="baten">
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="batest">
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="batet">
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="bin">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="bist">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="bitte">
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="bitten">
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="bittest">
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="bittet">
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="bäte">
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="bäten">
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="bätest">
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="bätet">
 <lemmaref name="bitten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="dank">
 <lemmaref name="danken" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="danke">
 <lemmaref name="danken" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="danken" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="danken" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="danken">
 <lemmaref name="danken" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="danken" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="dankest">
 <lemmaref name="danken" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="danket">
 <lemmaref name="danken" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="dankst">
 <lemmaref name="danken" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="dankt">
 <lemmaref name="danken" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="danken" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="danken" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="dankte">
 <lemmaref name="danken" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="danken" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="dankten">
 <lemmaref name="danken" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="danktest">
 <lemmaref name="danken" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="danktet">
 <lemmaref name="danken" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="das">
 <lemmaref name="der" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="der" cat="pron"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="dass">
 <lemmaref name="dass" cat="c"><fs/></lemmaref>
</morph>
<morph lex="dein">
 <lemmaref name="dein" cat="det"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="dein" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="deine">
 <lemmaref name="dein" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="dein" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="deinem">
 <lemmaref name="dein" cat="det"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="deinen">
 <lemmaref name="dein" cat="det"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="dein" cat="det"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="deiner">
 <lemmaref name="du" cat="pron"><fs><f name="case"><sym value="gen"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f></fs></lemmaref>
 <lemmaref name="dein" cat="det"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="dein" cat="det"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="deines">
 <lemmaref name="dein" cat="det"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="dem">
 <lemmaref name="der" cat="det"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="der" cat="pron"><fs><f name="case"><sym value="dat"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="den">
 <lemmaref name="der" cat="det"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="der" cat="det"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="der" cat="pron"><fs><f name="case"><sym value="acc"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="denen">
 <lemmaref name="der" cat="pron"><fs><f name="case"><sym value="dat"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="der">
 <lemmaref name="der" cat="det"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="der" cat="det"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="der" cat="det"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="der" cat="det"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="der" cat="pron"><fs><f name="case"><sym value="nom"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="der" cat="pron"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="deren">
 <lemmaref name="der" cat="pron"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="der" cat="pron"><fs><f name="case"><sym value="gen"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="des">
 <lemmaref name="der" cat="det"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="dessen">
 <lemmaref name="der" cat="pron"><fs><f name="case"><sym value="gen"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="dich">
 <lemmaref name="du" cat="pron"><fs><f name="case"><sym value="acc"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f></fs></lemmaref>
</morph>
<morph lex="die">
 <lemmaref name="der" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="der" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="der" cat="pron"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="der" cat="pron"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="diese">
 <lemmaref name="dieser" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="dieser" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="diesem">
 <lemmaref name="dieser" cat="det"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="diesen">
 <lemmaref name="dieser" cat="det"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="dieser" cat="det"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="dieser">
 <lemmaref name="dieser" cat="det"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="dieser" cat="det"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="dieser" cat="det"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="dieses">
 <lemmaref name="dieser" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="dieser" cat="det"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="dir">
 <lemmaref name="du" cat="pron"><fs><f name="case"><sym value="dat"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f></fs></lemmaref>
</morph>
<morph lex="du">
 <lemmaref name="du" cat="pron"><fs><f name="case"><sym value="nom"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f></fs></lemmaref>
</morph>
<morph lex="ein">
 <lemmaref name="ein" cat="det"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="ein" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="eine">
 <lemmaref name="ein" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="einem">
 <lemmaref name="ein" cat="det"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="einen">
 <lemmaref name="ein" cat="det"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="einer">
 <lemmaref name="ein" cat="det"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="eines">
 <lemmaref name="ein" cat="det"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="er">
 <lemmaref name="er" cat="pron"><fs><f name="case"><sym value="nom"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f></fs></lemmaref>
</morph>
<morph lex="erlaub">
 <lemmaref name="erlauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="erlaube">
 <lemmaref name="erlauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="erlauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="erlauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="erlauben">
 <lemmaref name="erlauben" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="erlauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="erlaubest">
 <lemmaref name="erlauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="erlaubet">
 <lemmaref name="erlauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="erlaubst">
 <lemmaref name="erlauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="erlaubt">
 <lemmaref name="erlauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="erlauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="erlauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="erlauben" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="erlaubte">
 <lemmaref name="erlauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="erlauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="erlaubten">
 <lemmaref name="erlauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="erlaubtest">
 <lemmaref name="erlauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="erlaubtet">
 <lemmaref name="erlauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="es">
 <lemmaref name="es" cat="pron"><fs><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f></fs></lemmaref>
</morph>
<morph lex="euch">
 <lemmaref name="ihr" cat="pron"><fs><f name="case"><sym value="acc"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f></fs></lemmaref>
 <lemmaref name="ihr" cat="pron"><fs><f name="case"><sym value="dat"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f></fs></lemmaref>
</morph>
<morph lex="euer">
 <lemmaref name="ihr" cat="pron"><fs><f name="case"><sym value="gen"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f></fs></lemmaref>
</morph>
<morph lex="frag">
 <lemmaref name="fragen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="frage">
 <lemmaref name="fragen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="fragen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="fragen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="fragen">
 <lemmaref name="fragen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="fragen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="fragest">
 <lemmaref name="fragen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="fraget">
 <lemmaref name="fragen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="fragst">
 <lemmaref name="fragen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="fragt">
 <lemmaref name="fragen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="fragen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="fragen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="fragte">
 <lemmaref name="fragen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="fragen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="fragten">
 <lemmaref name="fragen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="fragtest">
 <lemmaref name="fragen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="fragtet">
 <lemmaref name="fragen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="für">
 <lemmaref name="für" cat="p"><fs><f name="article"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="fürs">
 <lemmaref name="für" cat="p"><fs><f name="article"><sym value="yes"/></f><f name="case"><sym value="acc"/></f><f name="gender"><sym value="neut"/></f></fs></lemmaref>
</morph>
<morph lex="gab">
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="gaben">
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="gabst">
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="gabt">
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="gebe">
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="geben">
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="gebest">
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="gebet">
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="gebeten">
 <lemmaref name="bitten" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gebt">
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="gedankt">
 <lemmaref name="danken" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gefragt">
 <lemmaref name="fragen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gegeben">
 <lemmaref name="geben" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="geglaubt">
 <lemmaref name="glauben" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gehabt">
 <lemmaref name="haben" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="gehasst">
 <lemmaref name="hassen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="geholfen">
 <lemmaref name="helfen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gekannt">
 <lemmaref name="kennen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gekauft">
 <lemmaref name="kaufen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gekommen">
 <lemmaref name="kommen" cat="v"><fs><f name="aux"><sym value="sein"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gekonnt">
 <lemmaref name="können" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="frame"><vAlt><sym value="accusative"/><sym value="clausal"/></vAlt></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gelacht">
 <lemmaref name="lachen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gelassen">
 <lemmaref name="lassen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="gelesen">
 <lemmaref name="lesen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="geliebt">
 <lemmaref name="lieben" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="geliefert">
 <lemmaref name="liefern" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gemocht">
 <lemmaref name="mögen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="frame"><vAlt><sym value="accusative"/><sym value="clausal"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="gemusst">
 <lemmaref name="müssen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="frame"><vAlt><sym value="accusative"/><sym value="clausal"/></vAlt></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gern">
 <lemmaref name="gern" cat="adv"><fs/></lemmaref>
</morph>
<morph lex="gesagt">
 <lemmaref name="sagen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="geschienen">
 <lemmaref name="scheinen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="geschlafen">
 <lemmaref name="schlafen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="geschrieben">
 <lemmaref name="schreiben" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="geschwommen">
 <lemmaref name="schwimmen" cat="v"><fs><f name="aux"><sym value="sein"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="schwimmen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gesehen">
 <lemmaref name="sehen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gespielt">
 <lemmaref name="spielen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gesprochen">
 <lemmaref name="sprechen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gestern">
 <lemmaref name="gestern" cat="adv"><fs/></lemmaref>
</morph>
<morph lex="gewartet">
 <lemmaref name="warten" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gewaschen">
 <lemmaref name="waschen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gewesen">
 <lemmaref name="sein" cat="v"><fs><f name="aux"><sym value="sein"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="aux"><sym value="sein"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gewollt">
 <lemmaref name="wollen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="frame"><vAlt><sym value="accusative"/><sym value="clausal"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="geworden">
 <lemmaref name="werden" cat="v"><fs><f name="aux"><sym value="sein"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gewusst">
 <lemmaref name="wissen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gezeigt">
 <lemmaref name="zeigen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="gib">
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="gibst">
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="gibt">
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="glaub">
 <lemmaref name="glauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="glaube">
 <lemmaref name="glauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="glauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="glauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="glauben">
 <lemmaref name="glauben" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="glauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="glaubest">
 <lemmaref name="glauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="glaubet">
 <lemmaref name="glauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="glaubst">
 <lemmaref name="glauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="glaubt">
 <lemmaref name="glauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="glauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="glauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="glaubte">
 <lemmaref name="glauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="glauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="glaubten">
 <lemmaref name="glauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="glaubtest">
 <lemmaref name="glauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="glaubtet">
 <lemmaref name="glauben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="groß">
 <lemmaref name="groß" cat="a"><fs><f name="degree"><sym value="positive"/></f><f name="form"><sym value="plain"/></f><f name="measured"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="große">
 <lemmaref name="groß" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="großem">
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="großen">
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="großer">
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="großes">
 <lemmaref name="groß" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="größer">
 <lemmaref name="groß" cat="a"><fs><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="plain"/></f><f name="measured"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="größere">
 <lemmaref name="groß" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="größerem">
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="größeren">
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="größerer">
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="größeres">
 <lemmaref name="groß" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="größte">
 <lemmaref name="groß" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="größtem">
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="größten">
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="größter">
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="groß" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="größtes">
 <lemmaref name="groß" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="gäbe">
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="gäben">
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="gäbest">
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="gäbet">
 <lemmaref name="geben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hab">
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="habe">
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="haben">
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="habest">
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="habet">
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="habt">
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="half">
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="halfen">
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="halfst">
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="halft">
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="hass">
 <lemmaref name="hassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hasse">
 <lemmaref name="hassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="hassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="hassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hassen">
 <lemmaref name="hassen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="hassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hassest">
 <lemmaref name="hassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hasset">
 <lemmaref name="hassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hasst">
 <lemmaref name="hassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="hassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="hassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="hassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hasste">
 <lemmaref name="hassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="hassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="hassten">
 <lemmaref name="hassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="hasstest">
 <lemmaref name="hassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="hasstet">
 <lemmaref name="hassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="hast">
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hat">
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hatte">
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="hatten">
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="hattest">
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="hattet">
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="helfe">
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="helfen">
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="helfest">
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="helfet">
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="helft">
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="heute">
 <lemmaref name="heute" cat="adv"><fs/></lemmaref>
</morph>
<morph lex="hilf">
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hilfst">
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hilft">
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hol">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hole">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="holen">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="ab"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="holest">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="holet">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="holst">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="holt">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="holte">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="holten">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="ab"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="holtest">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="holtet">
 <lemmaref name="abholen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="ab"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="hätte">
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hätten">
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hättest">
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hättet">
 <lemmaref name="haben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="haben" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hülfe">
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hülfen">
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hülfest">
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="hülfet">
 <lemmaref name="helfen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="ich">
 <lemmaref name="ich" cat="pron"><fs><f name="case"><sym value="nom"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f></fs></lemmaref>
</morph>
<morph lex="ihm">
 <lemmaref name="er" cat="pron"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f></fs></lemmaref>
</morph>
<morph lex="ihn">
 <lemmaref name="er" cat="pron"><fs><f name="case"><sym value="acc"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f></fs></lemmaref>
</morph>
<morph lex="ihnen">
 <lemmaref name="sie" cat="pron"><fs><f name="case"><sym value="dat"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="3"/></f></fs></lemmaref>
</morph>
<morph lex="ihr">
 <lemmaref name="sie" cat="pron"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f></fs></lemmaref>
 <lemmaref name="ihr" cat="pron"><fs><f name="case"><sym value="nom"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f></fs></lemmaref>
</morph>
<morph lex="ihrer">
 <lemmaref name="sie" cat="pron"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f></fs></lemmaref>
 <lemmaref name="sie" cat="pron"><fs><f name="case"><sym value="gen"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="3"/></f></fs></lemmaref>
</morph>
<morph lex="im">
 <lemmaref name="in" cat="p"><fs><f name="article"><sym value="yes"/></f><f name="case"><sym value="dat"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f></fs></lemmaref>
</morph>
<morph lex="in">
 <lemmaref name="in" cat="p"><fs><f name="article"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="ins">
 <lemmaref name="in" cat="p"><fs><f name="article"><sym value="yes"/></f><f name="case"><sym value="acc"/></f><f name="gender"><sym value="neut"/></f></fs></lemmaref>
</morph>
<morph lex="ist">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="jede">
 <lemmaref name="jeder" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="jedem">
 <lemmaref name="jeder" cat="det"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="jeden">
 <lemmaref name="jeder" cat="det"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="jeder">
 <lemmaref name="jeder" cat="det"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jeder" cat="det"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="jedes">
 <lemmaref name="jeder" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jeder" cat="det"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="jung">
 <lemmaref name="jung" cat="a"><fs><f name="degree"><sym value="positive"/></f><f name="form"><sym value="plain"/></f></fs></lemmaref>
</morph>
<morph lex="junge">
 <lemmaref name="jung" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="jungem">
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="jungen">
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="junger">
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="junges">
 <lemmaref name="jung" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="jünger">
 <lemmaref name="jung" cat="a"><fs><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="plain"/></f></fs></lemmaref>
</morph>
<morph lex="jüngere">
 <lemmaref name="jung" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="jüngerem">
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="jüngeren">
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="jüngerer">
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="jüngeres">
 <lemmaref name="jung" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="jüngste">
 <lemmaref name="jung" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="jüngstem">
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="jüngsten">
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="jüngster">
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="jung" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="jüngstes">
 <lemmaref name="jung" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="kam">
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="kamen">
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="kamst">
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="kamt">
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="kann">
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kannst">
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kannte">
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="kannten">
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="kanntest">
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="kanntet">
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="kauf">
 <lemmaref name="kaufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kaufe">
 <lemmaref name="kaufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="kaufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="kaufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kaufen">
 <lemmaref name="kaufen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="kaufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kaufest">
 <lemmaref name="kaufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kaufet">
 <lemmaref name="kaufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kaufst">
 <lemmaref name="kaufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kauft">
 <lemmaref name="kaufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="kaufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="kaufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kaufte">
 <lemmaref name="kaufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="kaufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="kauften">
 <lemmaref name="kaufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="kauftest">
 <lemmaref name="kaufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="kauftet">
 <lemmaref name="kaufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="kein">
 <lemmaref name="kein" cat="det"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="kein" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="keine">
 <lemmaref name="kein" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="kein" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="keinem">
 <lemmaref name="kein" cat="det"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="keinen">
 <lemmaref name="kein" cat="det"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="kein" cat="det"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="keiner">
 <lemmaref name="kein" cat="det"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="kein" cat="det"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="keines">
 <lemmaref name="kein" cat="det"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="kenne">
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kennen">
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kennest">
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kennet">
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kennst">
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kennt">
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kennte">
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kennten">
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kenntest">
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kenntet">
 <lemmaref name="kennen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="klein">
 <lemmaref name="klein" cat="a"><fs><f name="degree"><sym value="positive"/></f><f name="form"><sym value="plain"/></f><f name="measured"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="kleine">
 <lemmaref name="klein" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="kleinem">
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="kleinen">
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="kleiner">
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="plain"/></f><f name="measured"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="kleinere">
 <lemmaref name="klein" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="kleinerem">
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="kleineren">
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="kleinerer">
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="kleineres">
 <lemmaref name="klein" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="kleines">
 <lemmaref name="klein" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="kleinste">
 <lemmaref name="klein" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="kleinstem">
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="kleinsten">
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="kleinster">
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="klein" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="kleinstes">
 <lemmaref name="klein" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="komm">
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="komme">
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kommen">
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kommest">
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kommet">
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kommst">
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kommt">
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="konnte">
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="konnten">
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="konntest">
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="konntet">
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="käme">
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kämen">
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kämest">
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="kämet">
 <lemmaref name="kommen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="könne">
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="können">
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="aux"><sym value="none"/></f><f name="form"><sym value="ipp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="könnest">
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="könnet">
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="könnt">
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="könnte">
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="könnten">
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="könntest">
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="könntet">
 <lemmaref name="können" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="können" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lach">
 <lemmaref name="lachen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lache">
 <lemmaref name="lachen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="lachen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="lachen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lachen">
 <lemmaref name="lachen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="lachen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lachest">
 <lemmaref name="lachen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lachet">
 <lemmaref name="lachen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lachst">
 <lemmaref name="lachen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lacht">
 <lemmaref name="lachen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="lachen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="lachen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lachte">
 <lemmaref name="lachen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="lachen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="lachten">
 <lemmaref name="lachen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="lachtest">
 <lemmaref name="lachen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="lachtet">
 <lemmaref name="lachen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="las">
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="lasen">
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="lasest">
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="lass">
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="lasse">
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="lassen">
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="lassen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="ipp"/></f><f name="separable"><sym value="no"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="lassest">
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="lasset">
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="lasst">
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="last">
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="lese">
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lesen">
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lesest">
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="leset">
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lest">
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lieb">
 <lemmaref name="lieben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="liebe">
 <lemmaref name="lieben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="lieben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="lieben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lieben">
 <lemmaref name="lieben" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="lieben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lieber">
 <lemmaref name="lieber" cat="adv"><fs/></lemmaref>
</morph>
<morph lex="liebest">
 <lemmaref name="lieben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="liebet">
 <lemmaref name="lieben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="liebst">
 <lemmaref name="lieben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="liebt">
 <lemmaref name="lieben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="lieben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="lieben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="liebte">
 <lemmaref name="lieben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="lieben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="liebten">
 <lemmaref name="lieben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="liebtest">
 <lemmaref name="lieben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="liebtet">
 <lemmaref name="lieben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="liefer">
 <lemmaref name="liefern" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="liefere">
 <lemmaref name="liefern" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="liefern" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="liefern" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lieferest">
 <lemmaref name="liefern" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lieferet">
 <lemmaref name="liefern" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="liefern">
 <lemmaref name="liefern" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="liefern" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lieferst">
 <lemmaref name="liefern" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="liefert">
 <lemmaref name="liefern" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="liefern" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="liefern" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lieferte">
 <lemmaref name="liefern" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="liefern" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="lieferten">
 <lemmaref name="liefern" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="liefertest">
 <lemmaref name="liefern" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="liefertet">
 <lemmaref name="liefern" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="lies">
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="liest">
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="ließ">
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="ließe">
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="ließen">
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="ließest">
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="ließet">
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="ließt">
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="läse">
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="läsen">
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="läsest">
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="läset">
 <lemmaref name="lesen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="lässt">
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="lassen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="mag">
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="magst">
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="mein">
 <lemmaref name="mein" cat="det"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="mein" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="meine">
 <lemmaref name="mein" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="mein" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="meinem">
 <lemmaref name="mein" cat="det"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="meinen">
 <lemmaref name="mein" cat="det"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="mein" cat="det"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="meiner">
 <lemmaref name="ich" cat="pron"><fs><f name="case"><sym value="gen"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f></fs></lemmaref>
 <lemmaref name="mein" cat="det"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="mein" cat="det"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="meines">
 <lemmaref name="mein" cat="det"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="mich">
 <lemmaref name="ich" cat="pron"><fs><f name="case"><sym value="acc"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f></fs></lemmaref>
</morph>
<morph lex="mir">
 <lemmaref name="ich" cat="pron"><fs><f name="case"><sym value="dat"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f></fs></lemmaref>
</morph>
<morph lex="mit">
 <lemmaref name="mit" cat="p"><fs><f name="article"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="mochte">
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="mochten">
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="mochtest">
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="mochtet">
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="muss">
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="musst">
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="musste">
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="mussten">
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="musstest">
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="musstet">
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="möchte">
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="möchten">
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="möchtest">
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="möchtet">
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="möge">
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="mögen">
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="mögen" cat="v"><fs><f name="aux"><sym value="none"/></f><f name="form"><sym value="ipp"/></f><f name="separable"><sym value="no"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="mögest">
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="möget">
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="mögt">
 <lemmaref name="mögen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="müde">
 <lemmaref name="müde" cat="a"><fs><f name="degree"><sym value="positive"/></f><f name="form"><sym value="plain"/></f><f name="measured"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="müdem">
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="müden">
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="müder">
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="plain"/></f><f name="measured"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="müdere">
 <lemmaref name="müde" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="müderem">
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="müderen">
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="müderer">
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="müderes">
 <lemmaref name="müde" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="müdes">
 <lemmaref name="müde" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="müdeste">
 <lemmaref name="müde" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="müdestem">
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="müdesten">
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="müdester">
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="müde" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="müdestes">
 <lemmaref name="müde" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="müsse">
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="müssen">
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="aux"><sym value="none"/></f><f name="form"><sym value="ipp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="müssest">
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="müsset">
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="müsst">
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="müsste">
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="müssten">
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="müsstest">
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="müsstet">
 <lemmaref name="müssen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="müssen" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="neu">
 <lemmaref name="neu" cat="a"><fs><f name="degree"><sym value="positive"/></f><f name="form"><sym value="plain"/></f><f name="measured"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="neue">
 <lemmaref name="neu" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="neuem">
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="neuen">
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="neuer">
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="plain"/></f><f name="measured"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="neuere">
 <lemmaref name="neu" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="neuerem">
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="neueren">
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="neuerer">
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="neueres">
 <lemmaref name="neu" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="neues">
 <lemmaref name="neu" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="neueste">
 <lemmaref name="neu" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="neuestem">
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="neuesten">
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="neuester">
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="neu" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="neuestes">
 <lemmaref name="neu" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="nicht">
 <lemmaref name="nicht" cat="adv"><fs/></lemmaref>
</morph>
<morph lex="ob">
 <lemmaref name="ob" cat="c"><fs/></lemmaref>
</morph>
<morph lex="oft">
 <lemmaref name="oft" cat="adv"><fs/></lemmaref>
</morph>
<morph lex="reparier">
 <lemmaref name="reparieren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="repariere">
 <lemmaref name="reparieren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="reparieren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="reparieren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="reparieren">
 <lemmaref name="reparieren" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="reparieren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="reparierest">
 <lemmaref name="reparieren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="reparieret">
 <lemmaref name="reparieren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="reparierst">
 <lemmaref name="reparieren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="repariert">
 <lemmaref name="reparieren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="reparieren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="reparieren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="reparieren" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="reparierte">
 <lemmaref name="reparieren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="reparieren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="reparierten">
 <lemmaref name="reparieren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="repariertest">
 <lemmaref name="reparieren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="repariertet">
 <lemmaref name="reparieren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="rief">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="riefe">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="riefen">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="riefest">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="riefet">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="riefst">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="rieft">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="ruf">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="rufe">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="rufen">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="rufest">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="rufet">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="rufst">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="ruft">
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="anrufen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="particle"><sym value="an"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="split"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sag">
 <lemmaref name="sagen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sage">
 <lemmaref name="sagen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sagen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sagen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sagen">
 <lemmaref name="sagen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="sagen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sagest">
 <lemmaref name="sagen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="saget">
 <lemmaref name="sagen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sagst">
 <lemmaref name="sagen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sagt">
 <lemmaref name="sagen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sagen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sagen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sagte">
 <lemmaref name="sagen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="sagen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="sagten">
 <lemmaref name="sagen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="sagtest">
 <lemmaref name="sagen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="sagtet">
 <lemmaref name="sagen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="sah">
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="sahen">
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="sahst">
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="saht">
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="schein">
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="scheine">
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="scheinen">
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="scheinest">
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="scheinet">
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="scheinst">
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="scheint">
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schien">
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="schiene">
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schienen">
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schienest">
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schienet">
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schienst">
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="schient">
 <lemmaref name="scheinen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="schlaf">
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schlafe">
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schlafen">
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schlafest">
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schlafet">
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schlaft">
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schlief">
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="schliefe">
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schliefen">
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schliefest">
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schliefet">
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schliefst">
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="schlieft">
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="schläfst">
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schläft">
 <lemmaref name="schlafen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schreib">
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schreibe">
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schreiben">
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schreibest">
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schreibet">
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schreibst">
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schreibt">
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schrieb">
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="schriebe">
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schrieben">
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schriebest">
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schriebet">
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schriebst">
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="schriebt">
 <lemmaref name="schreiben" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="schwamm">
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="schwammen">
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="schwammst">
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="schwammt">
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="schwimm">
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schwimme">
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schwimmen">
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schwimmest">
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schwimmet">
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schwimmst">
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schwimmt">
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schwömme">
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schwömmen">
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schwömmest">
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="schwömmet">
 <lemmaref name="schwimmen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sehe">
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sehen">
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sehest">
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sehet">
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="seht">
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sei">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="seid">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="seien">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="seiet">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sein">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="det"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="seine">
 <lemmaref name="sein" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="seinem">
 <lemmaref name="sein" cat="det"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="seinen">
 <lemmaref name="sein" cat="det"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="det"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="seiner">
 <lemmaref name="sein" cat="det"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="det"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="weak"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="er" cat="pron"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f></fs></lemmaref>
</morph>
<morph lex="seines">
 <lemmaref name="sein" cat="det"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="weak"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="seist">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sich">
 <lemmaref name="sich" cat="pron"><fs><f name="case"><vAlt><sym value="acc"/><sym value="dat"/></vAlt></f></fs></lemmaref>
</morph>
<morph lex="sie">
 <lemmaref name="sie" cat="pron"><fs><f name="case"><sym value="nom"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f></fs></lemmaref>
 <lemmaref name="sie" cat="pron"><fs><f name="case"><sym value="acc"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f></fs></lemmaref>
 <lemmaref name="sie" cat="pron"><fs><f name="case"><sym value="nom"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="3"/></f></fs></lemmaref>
 <lemmaref name="sie" cat="pron"><fs><f name="case"><sym value="acc"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="3"/></f></fs></lemmaref>
</morph>
<morph lex="sieh">
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="siehst">
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sieht">
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sind">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="spiel">
 <lemmaref name="spielen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="spiele">
 <lemmaref name="spielen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="spielen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="spielen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="spielen">
 <lemmaref name="spielen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="spielen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="spielest">
 <lemmaref name="spielen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="spielet">
 <lemmaref name="spielen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="spielst">
 <lemmaref name="spielen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="spielt">
 <lemmaref name="spielen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="spielen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="spielen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="spielte">
 <lemmaref name="spielen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="spielen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="spielten">
 <lemmaref name="spielen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="spieltest">
 <lemmaref name="spielen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="spieltet">
 <lemmaref name="spielen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="sprach">
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="sprachen">
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="sprachst">
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="spracht">
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="spreche">
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sprechen">
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sprechest">
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sprechet">
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sprecht">
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sprich">
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sprichst">
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="spricht">
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="spräche">
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sprächen">
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sprächest">
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sprächet">
 <lemmaref name="sprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sähe">
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sähen">
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sähest">
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="sähet">
 <lemmaref name="sehen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="und">
 <lemmaref name="und" cat="conj"><fs/></lemmaref>
</morph>
<morph lex="uns">
 <lemmaref name="wir" cat="pron"><fs><f name="case"><sym value="acc"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="1"/></f></fs></lemmaref>
 <lemmaref name="wir" cat="pron"><fs><f name="case"><sym value="dat"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="1"/></f></fs></lemmaref>
</morph>
<morph lex="unser">
 <lemmaref name="wir" cat="pron"><fs><f name="case"><sym value="gen"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="1"/></f></fs></lemmaref>
</morph>
<morph lex="verehr">
 <lemmaref name="verehren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="verehre">
 <lemmaref name="verehren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="verehren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="verehren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="verehren">
 <lemmaref name="verehren" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="verehren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="verehrest">
 <lemmaref name="verehren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="verehret">
 <lemmaref name="verehren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="verehrst">
 <lemmaref name="verehren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="verehrt">
 <lemmaref name="verehren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="verehren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="verehren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="verehren" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="verehrte">
 <lemmaref name="verehren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="verehren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="verehrten">
 <lemmaref name="verehren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="verehrtest">
 <lemmaref name="verehren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="verehrtet">
 <lemmaref name="verehren" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="vergaß">
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="vergaßen">
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="vergaßest">
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="vergaßt">
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="vergesse">
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="vergessen">
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="vergessen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="vergessest">
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="vergesset">
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="vergesst">
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="vergiss">
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="vergisst">
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="vergäße">
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="vergäßen">
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="vergäßest">
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="vergäßet">
 <lemmaref name="vergessen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="vermeide">
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="vermeiden">
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="vermeidest">
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="vermeidet">
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="vermied">
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="vermiede">
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="vermieden">
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="vermeiden" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="vermiedest">
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="vermiedet">
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="vermeiden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="verschieden">
 <lemmaref name="verschieden" cat="a"><fs><f name="degree"><sym value="positive"/></f><f name="form"><sym value="plain"/></f><f name="measured"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="verschiedene">
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="verschiedenem">
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="verschiedenen">
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="verschiedener">
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="plain"/></f><f name="measured"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="verschiedenere">
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="verschiedenerem">
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="verschiedeneren">
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="verschiedenerer">
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="verschiedeneres">
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="verschiedenes">
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="positive"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="verschiedenste">
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="verschiedenstem">
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="verschiedensten">
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="verschiedenster">
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="verschiedenstes">
 <lemmaref name="verschieden" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="measured"><sym value="no"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="versprach">
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="versprachen">
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="versprachst">
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="verspracht">
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="verspreche">
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="versprechen">
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="versprechest">
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="versprechet">
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="versprecht">
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="versprich">
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="versprichst">
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="verspricht">
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="versprochen">
 <lemmaref name="versprechen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="verspräche">
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="versprächen">
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="versprächest">
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="versprächet">
 <lemmaref name="versprechen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="versuch">
 <lemmaref name="versuchen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="versuche">
 <lemmaref name="versuchen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="versuchen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="versuchen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="versuchen">
 <lemmaref name="versuchen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="versuchen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="versuchest">
 <lemmaref name="versuchen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="versuchet">
 <lemmaref name="versuchen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="versuchst">
 <lemmaref name="versuchen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="versucht">
 <lemmaref name="versuchen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="versuchen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="versuchen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="versuchen" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="versuchte">
 <lemmaref name="versuchen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="versuchen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="versuchten">
 <lemmaref name="versuchen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="versuchtest">
 <lemmaref name="versuchen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="versuchtet">
 <lemmaref name="versuchen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="viele">
 <lemmaref name="viel" cat="det"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="vielen">
 <lemmaref name="viel" cat="det"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="viel" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="vieler">
 <lemmaref name="viel" cat="det"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="vom">
 <lemmaref name="von" cat="p"><fs><f name="article"><sym value="yes"/></f><f name="case"><sym value="dat"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f></fs></lemmaref>
</morph>
<morph lex="von">
 <lemmaref name="von" cat="p"><fs><f name="article"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="war">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="waren">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="warst">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="wart">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="warten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="warte">
 <lemmaref name="warten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="warten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="warten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="warten">
 <lemmaref name="warten" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="warten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wartest">
 <lemmaref name="warten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="warten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wartet">
 <lemmaref name="warten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="warten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="warten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="warten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wartete">
 <lemmaref name="warten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="warten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="warteten">
 <lemmaref name="warten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="wartetest">
 <lemmaref name="warten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="wartetet">
 <lemmaref name="warten" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="was">
 <lemmaref name="was" cat="pron"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="gender"><sym value="neut"/></f></fs></lemmaref>
</morph>
<morph lex="wasch">
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wasche">
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="waschen">
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="waschest">
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="waschet">
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wascht">
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="weil">
 <lemmaref name="weil" cat="c"><fs/></lemmaref>
</morph>
<morph lex="weiß">
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="weißt">
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wem">
 <lemmaref name="wer" cat="pron"><fs><f name="case"><sym value="dat"/></f><f name="gender"><sym value="masc"/></f></fs></lemmaref>
</morph>
<morph lex="wen">
 <lemmaref name="wer" cat="pron"><fs><f name="case"><sym value="acc"/></f><f name="gender"><sym value="masc"/></f></fs></lemmaref>
</morph>
<morph lex="wer">
 <lemmaref name="wer" cat="pron"><fs><f name="case"><sym value="nom"/></f><f name="gender"><sym value="masc"/></f></fs></lemmaref>
</morph>
<morph lex="werde">
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="future"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="future"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="future"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="werden">
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="future"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="future"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="werdest">
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="future"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="werdet">
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="future"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="future"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="wessen">
 <lemmaref name="wer" cat="pron"><fs><f name="case"><sym value="gen"/></f><f name="gender"><sym value="masc"/></f></fs></lemmaref>
</morph>
<morph lex="will">
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="willst">
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="wir">
 <lemmaref name="wir" cat="pron"><fs><f name="case"><sym value="nom"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="masc"/></vAlt></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="1"/></f></fs></lemmaref>
</morph>
<morph lex="wird">
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="future"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="wirst">
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="future"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="wisse">
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wissen">
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wissest">
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wisset">
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wisst">
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wolle">
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="wollen">
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="wollen" cat="v"><fs><f name="aux"><sym value="none"/></f><f name="form"><sym value="ipp"/></f><f name="separable"><sym value="no"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="wollest">
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="wollet">
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="wollt">
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="wollte">
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="wollten">
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="wolltest">
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="wolltet">
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="wollen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="worden">
 <lemmaref name="werden" cat="aux"><fs><f name="aux"><sym value="sein"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
</morph>
<morph lex="wurde">
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
</morph>
<morph lex="wurden">
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
</morph>
<morph lex="wurdest">
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
</morph>
<morph lex="wurdet">
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
</morph>
<morph lex="wusch">
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="wuschen">
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="wuschst">
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="wuscht">
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="wusste">
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="wussten">
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="wusstest">
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="wusstet">
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="wäre">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wären">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wärest">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wäret">
 <lemmaref name="sein" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="sein" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wäschst">
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wäscht">
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="würde">
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="future"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="future"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="würden">
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="future"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="würdest">
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="future"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="würdet">
 <lemmaref name="werden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f><f name="voice"><sym value="passive"/></f></fs></lemmaref>
 <lemmaref name="werden" cat="aux"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="future"/></f><f name="voice"><sym value="active"/></f></fs></lemmaref>
</morph>
<morph lex="wüsche">
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wüschen">
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wüschest">
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wüschet">
 <lemmaref name="waschen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wüsste">
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wüssten">
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wüsstest">
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="wüsstet">
 <lemmaref name="wissen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="irr"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="zeig">
 <lemmaref name="zeigen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="zeige">
 <lemmaref name="zeigen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="zeigen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="zeigen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="zeigen">
 <lemmaref name="zeigen" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="zeigen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="zeigest">
 <lemmaref name="zeigen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="zeiget">
 <lemmaref name="zeigen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="zeigst">
 <lemmaref name="zeigen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="zeigt">
 <lemmaref name="zeigen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="zeigen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="zeigen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="zeigte">
 <lemmaref name="zeigen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="zeigen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="zeigten">
 <lemmaref name="zeigen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="zeigtest">
 <lemmaref name="zeigen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="zeigtet">
 <lemmaref name="zeigen" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="zu">
 <lemmaref name="zu" cat="prt"><fs/></lemmaref>
 <lemmaref name="zu" cat="p"><fs><f name="article"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="zum">
 <lemmaref name="zu" cat="p"><fs><f name="article"><sym value="yes"/></f><f name="case"><sym value="dat"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f></fs></lemmaref>
</morph>
<morph lex="zur">
 <lemmaref name="zu" cat="p"><fs><f name="article"><sym value="yes"/></f><f name="case"><sym value="dat"/></f><f name="gender"><sym value="fem"/></f></fs></lemmaref>
</morph>
<morph lex="zwanzig">
 <lemmaref name="zwanzig" cat="det"><fs><f name="declension"><sym value="strong"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="zwanzig" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="älter">
 <lemmaref name="alt" cat="a"><fs><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="plain"/></f></fs></lemmaref>
</morph>
<morph lex="ältere">
 <lemmaref name="alt" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="älterem">
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="älteren">
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="älterer">
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="älteres">
 <lemmaref name="alt" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="comparative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="älteste">
 <lemmaref name="alt" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="fem"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="ältestem">
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="ältesten">
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><vAlt><sym value="masc"/><sym value="neut"/></vAlt></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="dat"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="acc"/></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="declension"><sym value="weak"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="ältester">
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="nom"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="masc"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><vAlt><sym value="dat"/><sym value="gen"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="fem"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
 <lemmaref name="alt" cat="a"><fs><f name="case"><sym value="gen"/></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="ältestes">
 <lemmaref name="alt" cat="a"><fs><f name="case"><vAlt><sym value="acc"/><sym value="nom"/></vAlt></f><f name="declension"><sym value="strong"/></f><f name="degree"><sym value="superlative"/></f><f name="form"><sym value="inflected"/></f><f name="gender"><sym value="neut"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="überred">
 <lemmaref name="überreden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="überrede">
 <lemmaref name="überreden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="überreden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="überreden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="überreden">
 <lemmaref name="überreden" cat="v"><fs><f name="form"><sym value="inf"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
 <lemmaref name="überreden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="überredest">
 <lemmaref name="überreden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="überreden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
</morph>
<morph lex="überredet">
 <lemmaref name="überreden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="überreden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="überreden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="rep"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="überreden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="imp"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="present"/></f></fs></lemmaref>
 <lemmaref name="überreden" cat="v"><fs><f name="aux"><sym value="haben"/></f><f name="form"><sym value="pp"/></f><f name="separable"><sym value="no"/></f></fs></lemmaref>
</morph>
<morph lex="überredete">
 <lemmaref name="überreden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="1"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
 <lemmaref name="überreden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="3"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="überredeten">
 <lemmaref name="überreden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><vAlt><sym value="1"/><sym value="3"/></vAlt></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="überredetest">
 <lemmaref name="überreden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="sg"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
<morph lex="überredetet">
 <lemmaref name="überreden" cat="v"><fs><f name="form"><sym value="fin"/></f><f name="mood"><sym value="ind"/></f><f name="num"><sym value="pl"/></f><f name="per"><sym value="2"/></f><f name="separable"><sym value="no"/></f><f name="tense"><sym value="past"/></f></fs></lemmaref>
</morph>
</morphs>
</mcgrammar>
