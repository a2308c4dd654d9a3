const fields = (values) =>
  Object.entries(values)
    .map(([key, value]) => `<wp:${key}><![CDATA[${value}]]></wp:${key}>`)
    .join("");

export const meta = (key, value) => `<wp:postmeta>${fields({ meta_key: key, meta_value: value })}</wp:postmeta>`;

/** An item of a WordPress export. Unless `values` says otherwise, it is a published post. */
export function item(id, values = {}, { guid = id, path = `/n${id}/`, text = "Text.", rest = "" } = {}) {
  const usual = {
    post_id: id,
    post_name: `n${id}`,
    post_date: "2020-01-02 03:04:05",
    status: "publish",
    post_type: "post",
  };
  return `<item><title>Item ${id}</title><link>https://old.example${path}</link>
<guid isPermaLink="false">https://old.example/?p=${guid}</guid>
<content:encoded><![CDATA[${text}]]></content:encoded>${fields({ ...usual, ...values })}${rest}</item>`;
}

export const wxr = (items) => `<rss version="2.0" xmlns:wp="http://wordpress.org/export/1.2/"
xmlns:content="http://purl.org/rss/1.0/modules/content/"><channel><title>Old</title><link>https://old.example</link>
<description/><wp:wxr_version>1.2</wp:wxr_version>${items.join("\n")}</channel></rss>`;
