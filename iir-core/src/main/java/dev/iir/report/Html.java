package dev.iir.report;

import java.util.List;

/** The few pieces of HTML that the pages are made of. */
final class Html {
    private static final String STYLE = """
            :root { color-scheme: light dark; --page: #fff; --text: #1c2128; --faint: #59636e; --rule: #d8dee4;
              --main: #0b5fcc; --peer: #b35900; --forbidden: #d1242f22; }
            @media (prefers-color-scheme: dark) { :root { --page: #14181d; --text: #e3e8ee; --faint: #9aa5b1;
              --rule: #333b45; --main: #62adff; --peer: #f0a452; --forbidden: #ff6b6b2b; } }
            body { max-width: 68rem; margin: 0 auto; padding: 1rem; font: 1rem/1.45 system-ui, sans-serif;
              background: var(--page); color: var(--text); overflow-wrap: break-word; }
            a { color: var(--main); }
            h2 { margin-top: 2rem; border-top: 1px solid var(--rule); padding-top: 1rem; }
            .note { color: var(--faint); font-size: .9rem; }
            table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
            th, td { text-align: left; vertical-align: top; padding: .35rem 1rem .35rem 0; border-bottom: 1px solid var(--rule); }
            @media (max-width: 40rem) {
              thead { display: none; }
              tr { display: block; padding: .5rem 0; border-bottom: 1px solid var(--rule); }
              td { display: block; padding: 0; border: 0; }
              td:empty { display: none; }
              td:first-child { font-weight: 600; }
              td:not(:first-child)::before { content: attr(data-heading) ": "; color: var(--faint); }
              td .note { font-weight: 400; } }
            .plots { display: grid; gap: 1.25rem 2rem; grid-template-columns: repeat(auto-fill, minmax(min(24rem, 100%), 1fr)); }
            figure { margin: 0; }
            figcaption b { display: block; }
            figure > svg { width: 100%; height: auto; }
            svg text { fill: var(--faint); font-size: 13px; }
            svg .grid { stroke: var(--rule); fill: none; }
            svg .frame { stroke: var(--faint); fill: none; }
            svg .main { stroke: var(--main); stroke-width: 1.8; fill: none; stroke-linejoin: round; }
            svg .band1 { stroke: #1f9d55; } svg .band2 { stroke: #e0434c; } svg .band3 { stroke: #9a63e0; }
            svg .band4 { stroke: #0fa3b1; } svg .band5 { stroke: #b8960c; } svg .band6 { stroke: #d957a8; }
            svg .band7 { stroke: #7d8791; }
            svg .peer { stroke: var(--peer); stroke-width: 1.2; stroke-dasharray: 5 3; fill: none; }
            svg .forbidden { fill: var(--forbidden); }
            """;

    static final String OPENING = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            """;

    private Html() {}

    static String page(String title, String body) {
        return OPENING + element("title", title) + "<style>\n" + STYLE + "</style>\n</head>\n<body>\n" + body
                + "</body>\n</html>\n";
    }

    /** An element around text, which it escapes. */
    static String element(String tag, String text) {
        return text.isEmpty() ? "" : "<" + tag + ">" + escape(text) + "</" + tag + ">\n";
    }

    /** Eight colours in turn, as many as a crossover can have bands. The first is the main one. */
    static String bandStyle(int band) {
        return band % 8 == 0 ? "main" : "main band" + band % 8;
    }

    static String note(String text) {
        return "<p class=\"note\">" + escape(text) + "</p>\n";
    }

    static String link(String target, String text) {
        return "<a href=\"" + escape(target) + "\">" + escape(text) + "</a>";
    }

    /** The cells are HTML. On a narrow screen each row becomes a card, and each cell shows its heading. */
    static String table(List<String> headings, List<List<String>> rows) {
        StringBuilder table = new StringBuilder("<table>\n<thead><tr>");
        headings.forEach(heading -> table.append("<th>").append(heading).append("</th>"));
        table.append("</tr></thead>\n<tbody>\n");
        for (List<String> row : rows) {
            table.append("<tr>");
            for (int i = 0; i < row.size(); i++) {
                table.append("<td data-heading=\"" + headings.get(i) + "\">" + row.get(i) + "</td>");
            }
            table.append("</tr>\n");
        }
        return table.append("</tbody>\n</table>\n").toString();
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
