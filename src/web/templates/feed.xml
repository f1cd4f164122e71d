<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
  <id>urn:warnchain:exercise:{{ feed.id }}</id>
  <title>{{ feed.title }}</title>
  <updated>{{ feed.updated.atom() }}</updated>
  <author><name>warnchain</name></author>
  <link rel="self" href="{% if let Some(folder) = feed.folder %}{{ folder }}/atom.xml{% else %}feed.xml{% endif %}"/>
  {%- for item in feed.items %}
  <entry>
    <id>urn:warnchain:exercise:{{ feed.id }}:alert:{{ item.played.id }}</id>
    <title>{{ item.played.headline() }}</title>
    <updated>{{ item.issued.atom() }}</updated>
    <link rel="alternate" type="application/cap+xml" href="{{ item.address }}"/>
    <summary>{{ item.summary }}</summary>
    {%- if feed.folder.is_none() %}
    <content type="application/cap+xml">{{ item.xml|safe }}</content>
    {%- endif %}
  </entry>
  {%- endfor %}
</feed>
