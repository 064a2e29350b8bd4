<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by tulipa. -->
<mcgrammar>
<morphs>
<morph lex="John">
 <lemmaref name="John" cat="n"><fs/></lemmaref>
</morph>
<morph lex="Mary">
 <lemmaref name="Mary" cat="n"><fs/></lemmaref>
</morph>
<morph lex="loves">
 <lemmaref name="love" cat="v"><fs/></lemmaref>
</morph>
</morphs>
</mcgrammar>
