<?xml version="1.0" encoding="UTF-8"?>
<!-- The frame lexicon. A lemma's semclass names the family of an entry. -->
<grammar>
  <entry name="Kim">
    <family>Kim</family>
    <frame>
      <fs coref="@X">
        <ctype><type val="person"/></ctype>
        <f name="name"><sym value="Kim"/></f>
      </fs>
    </frame>
    <tree/>
    <interface><fs><f name="i"><sym varname="@X"/></f></fs></interface>
  </entry>
  <entry name="Rex">
    <family>Rex</family>
    <frame>
      <fs coref="@X">
        <ctype><type val="dog"/></ctype>
        <f name="name"><sym value="Rex"/></f>
        <f name="owner">
          <fs coref="@O">
            <ctype><type val="person"/></ctype>
            <f name="pet"><sym varname="@X"/></f>
          </fs>
        </f>
      </fs>
    </frame>
    <tree/>
    <interface><fs><f name="i"><sym varname="@X"/></f></fs></interface>
  </entry>
  <entry name="Bread">
    <family>Bread</family>
    <frame>
      <fs coref="@X">
        <ctype><type val="food"/></ctype>
        <f name="kind"><sym value="bread"/></f>
      </fs>
    </frame>
    <tree/>
    <interface><fs><f name="i"><sym varname="@X"/></f></fs></interface>
  </entry>
  <entry name="Eat">
    <family>Eat</family>
    <frame>
      <fs coref="@E">
        <ctype><type val="activity"/></ctype>
        <f name="manner"><sym value="eating"/></f>
        <f name="theme"><fs coref="@Y"><ctype><type val="food"/></ctype></fs></f>
      </fs>
    </frame>
    <tree/>
    <interface><fs><f name="e"><sym varname="@E"/></f></fs></interface>
  </entry>
  <entry name="Follow">
    <family>Follow</family>
    <frame>
      <fs coref="@E">
        <ctype><type val="motion"/></ctype>
        <f name="agent"><sym varname="@X"/></f>
        <f name="theme"><sym varname="@Y"/></f>
      </fs>
      <relation name="behind"><sym varname="@X"/><sym varname="@Y"/></relation>
    </frame>
    <tree/>
    <interface><fs><f name="e"><sym varname="@E"/></f></fs></interface>
  </entry>
  <entry name="Sleep">
    <family>Sleep</family>
    <frame>
      <fs coref="@E">
        <ctype><type val="activity"/></ctype>
        <f name="manner"><sym value="sleeping"/></f>
      </fs>
    </frame>
    <tree/>
    <interface><fs><f name="e"><sym varname="@E"/></f></fs></interface>
  </entry>
  <entry name="Home">
    <family>Home</family>
    <frame>
      <fs coref="@E">
        <ctype><type val="motion"/></ctype>
        <f name="agent"><sym varname="@X"/></f>
      </fs>
      <fs coref="@R">
        <ctype><type val="state"/></ctype>
        <f name="theme"><sym varname="@X"/></f>
        <f name="location"><sym value="home"/></f>
      </fs>
    </frame>
    <tree/>
    <interface><fs><f name="e"><sym varname="@E"/></f></fs></interface>
  </entry>
</grammar>
