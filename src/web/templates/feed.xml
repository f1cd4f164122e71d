<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
  <id>urn:warnchain:exercise:{{ id }}</id>
  <title>EXERCISE: {{ name }}</title>
  <updated>{{ updated }}</updated>
  <author><name>warnchain</name></author>
  <link rel="self" href="feed.xml"/>
  {%- for item in items %}
  <entry>
    <id>urn:warnchain:exercise:{{ id }}:alert:{{ item.played.id }}</id>
    <title>{{ item.played.headline() }}</title>
    <updated>{{ item.issued }}</updated>
    <link type="application/cap+xml" href="alerts/{{ item.played.id }}"/>
    <content type="application/cap+xml">{{ item.xml|safe }}</content>
  </entry>
  {%- endfor %}
</feed>
