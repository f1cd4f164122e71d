<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0">
  <channel>
    <title>{{ feed.title }}</title>
    <link>{{ feed.folder.as_deref().unwrap_or_default() }}/rss.xml</link>
    <description>EXERCISE: Nothing here is a real warning.</description>
    <lastBuildDate>{{ feed.updated.0.to_rfc2822() }}</lastBuildDate>
    {%- for item in feed.items %}
    <item>
      <title>{{ item.played.headline() }}</title>
      <link>{{ item.address }}</link>
      {#- Readers take a description for HTML, so it is escaped twice. #}
      <description>{{ (item.summary|escape("html")).to_string() }}</description>
      <guid isPermaLink="false">{{ item.played.alert.identifier }}</guid>
      <pubDate>{{ item.issued.0.to_rfc2822() }}</pubDate>
    </item>
    {%- endfor %}
  </channel>
</rss>
