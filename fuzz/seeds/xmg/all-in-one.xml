<!DOCTYPE mcgrammar [<!ENTITY s "<f name='cat'><sym value='s'/></f>">]>
<mcgrammar>
<mcset id="set">
<entry name="head" type="anc"><family>F</family><tree><node type="std"><narg><fs coref="@R">&s;
<f name="bot"><fs><f name="n"><vAlt coref="@D"><sym value="x"/><sym value="y"/></vAlt></f></fs></f></fs></narg>
<node type="anchor" name="V"/><node type="coanchor" name="P"/><node type="std"/><node type="nadj"/></node></tree>
<semantics><literal negated="yes"><label><sym varname="@L"/></label><predicate><sym varname="@P"/></predicate>
<arg><vAlt coref="@D"/></arg></literal><semdominance><sym varname="@H"/><sym varname="@L"/></semdominance></semantics>
<interface><fs><f name="rel"><sym varname="@P"/></f></fs></interface></entry>
<entry name="argument"><tree><node><narg><fs>&s;</fs></narg><node type="foot"/>
<node type="lex"><narg><fs><f name="phon"><sym value="e"/></f></fs></narg></node></node></tree></entry>
</mcset>
<lemmas><lemma name="a" cat="v"><anchor tree_id="family[@name=F]"><filter><fs/></filter>
<equation node_id="V" type="top"><fs><f name="n"><sym value="x"/></f></fs></equation>
<coanchor node_id="P"><lex>b</lex></coanchor>
<sem><semclass name="C"><args><f name="rel"><sym value="r"/></f></args></semclass></sem></anchor></lemma></lemmas>
<morphs><morph lex="a"><lemmaref name="a" cat="v"><fs/></lemmaref></morph></morphs>
</mcgrammar>
