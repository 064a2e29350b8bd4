<?xml version="1.0" encoding="UTF-8"?>
<!-- A small TAG with frames. The trees link arguments to roles; frames.xml has what each word adds. -->
<grammar>
  <entry name="name">
    <family>name</family>
    <frame/>
    <tree id="name">
      <node type="std">
        <narg><fs><f name="cat"><sym value="np"/></f><f name="i"><sym varname="@X"/></f></fs></narg>
        <node type="anchor"><narg><fs><f name="cat"><sym value="n"/></f></fs></narg></node>
      </node>
    </tree>
    <interface><fs><f name="i"><sym varname="@X"/></f></fs></interface>
  </entry>
  <entry name="intransitive">
    <family>intransitive</family>
    <frame>
      <fs coref="@E">
        <ctype><type val="event"/></ctype>
        <f name="agent"><sym varname="@X"/></f>
      </fs>
    </frame>
    <tree id="intransitive">
      <node type="std">
        <narg><fs><f name="cat"><sym value="s"/></f></fs></narg>
        <node type="subst"><narg><fs><f name="cat"><sym value="np"/></f><f name="i"><sym varname="@X"/></f></fs></narg></node>
        <node type="std">
          <narg><fs><f name="cat"><sym value="vp"/></f><f name="e"><sym varname="@E"/></f></fs></narg>
          <node type="anchor"><narg><fs><f name="cat"><sym value="v"/></f></fs></narg></node>
        </node>
      </node>
    </tree>
    <interface><fs><f name="e"><sym varname="@E"/></f></fs></interface>
  </entry>
  <entry name="transitive">
    <family>transitive</family>
    <frame>
      <fs coref="@E">
        <ctype><type val="event"/></ctype>
        <f name="agent"><sym varname="@X"/></f>
        <f name="theme"><sym varname="@Y"/></f>
      </fs>
    </frame>
    <tree id="transitive">
      <node type="std">
        <narg><fs><f name="cat"><sym value="s"/></f></fs></narg>
        <node type="subst"><narg><fs><f name="cat"><sym value="np"/></f><f name="i"><sym varname="@X"/></f></fs></narg></node>
        <node type="std">
          <narg><fs><f name="cat"><sym value="vp"/></f><f name="e"><sym varname="@E"/></f></fs></narg>
          <node type="anchor"><narg><fs><f name="cat"><sym value="v"/></f></fs></narg></node>
          <node type="subst"><narg><fs><f name="cat"><sym value="np"/></f><f name="i"><sym varname="@Y"/></f></fs></narg></node>
        </node>
      </node>
    </tree>
    <interface><fs><f name="e"><sym varname="@E"/></f></fs></interface>
  </entry>
  <entry name="adverb">
    <family>adverb</family>
    <frame/>
    <tree id="adverb">
      <node type="std">
        <narg><fs><f name="cat"><sym value="vp"/></f><f name="e"><sym varname="@E"/></f></fs></narg>
        <node type="foot"><narg><fs><f name="cat"><sym value="vp"/></f><f name="e"><sym varname="@E"/></f></fs></narg></node>
        <node type="anchor"><narg><fs><f name="cat"><sym value="adv"/></f></fs></narg></node>
      </node>
    </tree>
    <interface><fs><f name="e"><sym varname="@E"/></f></fs></interface>
  </entry>
</grammar>
