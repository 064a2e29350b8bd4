<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by tulipa. -->
<mcgrammar>
<morphs>
<morph lex="Bill">
 <lemmaref name="bill" cat="propn"><fs/></lemmaref>
</morph>
<morph lex="John">
 <lemmaref name="john" cat="propn"><fs/></lemmaref>
</morph>
<morph lex="Mary">
 <lemmaref name="mary" cat="propn"><fs/></lemmaref>
</morph>
<morph lex="a">
 <lemmaref name="a" cat="det"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="all">
 <lemmaref name="all" cat="det"><fs><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="always">
 <lemmaref name="always" cat="adv"><fs/></lemmaref>
</morph>
<morph lex="an">
 <lemmaref name="a" cat="det"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="ask">
 <lemmaref name="ask" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="ask" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="asked">
 <lemmaref name="ask" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="asks">
 <lemmaref name="ask" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="bark">
 <lemmaref name="bark" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="bark" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="barked">
 <lemmaref name="bark" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="barks">
 <lemmaref name="bark" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="believe">
 <lemmaref name="believe" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="believe" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="believed">
 <lemmaref name="believe" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="believes">
 <lemmaref name="believe" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="big">
 <lemmaref name="big" cat="adj"><fs/></lemmaref>
</morph>
<morph lex="black">
 <lemmaref name="black" cat="adj"><fs/></lemmaref>
</morph>
<morph lex="book">
 <lemmaref name="book" cat="n"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="books">
 <lemmaref name="book" cat="n"><fs><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="cat">
 <lemmaref name="cat" cat="n"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="cats">
 <lemmaref name="cat" cat="n"><fs><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="chase">
 <lemmaref name="chase" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="chase" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="chased">
 <lemmaref name="chase" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="chases">
 <lemmaref name="chase" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="companies">
 <lemmaref name="company" cat="n"><fs><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="company">
 <lemmaref name="company" cat="n"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="did">
 <lemmaref name="do" cat="aux"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="do">
 <lemmaref name="do" cat="aux"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="does">
 <lemmaref name="do" cat="aux"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="dog">
 <lemmaref name="dog" cat="n"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="dogs">
 <lemmaref name="dog" cat="n"><fs><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="each">
 <lemmaref name="each" cat="det"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="every">
 <lemmaref name="every" cat="det"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="garden">
 <lemmaref name="garden" cat="n"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="gardens">
 <lemmaref name="garden" cat="n"><fs><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="gave">
 <lemmaref name="give" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="give">
 <lemmaref name="give" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="give" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="gives">
 <lemmaref name="give" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="in">
 <lemmaref name="in" cat="p"><fs/></lemmaref>
</morph>
<morph lex="laugh">
 <lemmaref name="laugh" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="laugh" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="laughed">
 <lemmaref name="laugh" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="laughs">
 <lemmaref name="laugh" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="leave">
 <lemmaref name="leave" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="leave" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="leaves">
 <lemmaref name="leave" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="left">
 <lemmaref name="leave" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="like">
 <lemmaref name="like" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="like" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="liked">
 <lemmaref name="like" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="likes">
 <lemmaref name="like" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="loudly">
 <lemmaref name="loudly" cat="adv"><fs/></lemmaref>
</morph>
<morph lex="love">
 <lemmaref name="love" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="love" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="loved">
 <lemmaref name="love" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="loves">
 <lemmaref name="love" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="man">
 <lemmaref name="man" cat="n"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="men">
 <lemmaref name="man" cat="n"><fs><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="most">
 <lemmaref name="most" cat="det"><fs><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="never">
 <lemmaref name="never" cat="adv"><fs/></lemmaref>
</morph>
<morph lex="no">
 <lemmaref name="no" cat="det"><fs/></lemmaref>
</morph>
<morph lex="not">
 <lemmaref name="not" cat="adv"><fs/></lemmaref>
</morph>
<morph lex="of">
 <lemmaref name="of" cat="p"><fs/></lemmaref>
</morph>
<morph lex="often">
 <lemmaref name="often" cat="adv"><fs/></lemmaref>
</morph>
<morph lex="old">
 <lemmaref name="old" cat="adj"><fs/></lemmaref>
</morph>
<morph lex="own">
 <lemmaref name="own" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="own" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="owned">
 <lemmaref name="own" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="owns">
 <lemmaref name="own" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="persuade">
 <lemmaref name="persuade" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="persuade" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="persuaded">
 <lemmaref name="persuade" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="persuades">
 <lemmaref name="persuade" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="probably">
 <lemmaref name="probably" cat="adv"><fs/></lemmaref>
</morph>
<morph lex="promise">
 <lemmaref name="promise" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="promise" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="promised">
 <lemmaref name="promise" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="promises">
 <lemmaref name="promise" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="quickly">
 <lemmaref name="quickly" cat="adv"><fs/></lemmaref>
</morph>
<morph lex="read">
 <lemmaref name="read" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="read" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
 <lemmaref name="read" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="reads">
 <lemmaref name="read" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="representative">
 <lemmaref name="representative" cat="n"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="representatives">
 <lemmaref name="representative" cat="n"><fs><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="sample">
 <lemmaref name="sample" cat="n"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="samples">
 <lemmaref name="sample" cat="n"><fs><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="saw">
 <lemmaref name="see" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="see">
 <lemmaref name="see" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="see" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="sees">
 <lemmaref name="see" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="show">
 <lemmaref name="show" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="show" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="showed">
 <lemmaref name="show" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="shows">
 <lemmaref name="show" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="sleep">
 <lemmaref name="sleep" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="sleep" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="sleeps">
 <lemmaref name="sleep" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="slept">
 <lemmaref name="sleep" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="some">
 <lemmaref name="some" cat="det"><fs/></lemmaref>
</morph>
<morph lex="soundly">
 <lemmaref name="soundly" cat="adv"><fs/></lemmaref>
</morph>
<morph lex="student">
 <lemmaref name="student" cat="n"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="students">
 <lemmaref name="student" cat="n"><fs><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="teacher">
 <lemmaref name="teacher" cat="n"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="teachers">
 <lemmaref name="teacher" cat="n"><fs><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="telescope">
 <lemmaref name="telescope" cat="n"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="telescopes">
 <lemmaref name="telescope" cat="n"><fs><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="the">
 <lemmaref name="the" cat="det"><fs/></lemmaref>
</morph>
<morph lex="think">
 <lemmaref name="think" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="think" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="thinks">
 <lemmaref name="think" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="thought">
 <lemmaref name="think" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="tried">
 <lemmaref name="try" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="tries">
 <lemmaref name="try" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="try">
 <lemmaref name="try" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="try" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="want">
 <lemmaref name="want" cat="v"><fs><f name="mode"><sym value="base"/></f></fs></lemmaref>
 <lemmaref name="want" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
<morph lex="wanted">
 <lemmaref name="want" cat="v"><fs><f name="mode"><sym value="ind"/></f></fs></lemmaref>
</morph>
<morph lex="wants">
 <lemmaref name="want" cat="v"><fs><f name="mode"><sym value="ind"/></f><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="with">
 <lemmaref name="with" cat="p"><fs/></lemmaref>
</morph>
<morph lex="woman">
 <lemmaref name="woman" cat="n"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref>
</morph>
<morph lex="women">
 <lemmaref name="woman" cat="n"><fs><f name="num"><sym value="pl"/></f></fs></lemmaref>
</morph>
</morphs>
</mcgrammar>
