namespace UrlFramework.Explorer;

/// <summary>The explorer's style and script. They are constants, not resources, so trimming drops them with the page.</summary>
internal static class ExplorerAssets
{
    public const string Style = """
        :root { color-scheme: light dark; --line: #8884; --accent: light-dark(#1d6b45, #6fcf9c); }
        body { max-width: 90rem; margin: 2rem auto; padding: 0 1.5rem; font: 15px/1.5 system-ui, sans-serif; }
        form, .bar { display: flex; align-items: center; gap: .5rem; }
        .bar { justify-content: space-between; margin-top: 2rem; }
        input, select, button { padding: .45rem .75rem; border: 1px solid #888; border-radius: .4rem; font: inherit; }
        form input { flex: 1; }
        #answer { margin-top: 1rem; padding: .75rem 1rem; border-left: 4px solid var(--accent); background: #8881; }
        #answer.missed { --accent: light-dark(#b3261e, #ff8a80); }
        h2 { margin: 0; color: var(--accent); font-size: 1.1rem; }
        dl { display: grid; grid-template-columns: max-content 1fr; gap: .15rem 1.5rem; margin: .25rem 0 0; }
        dd { margin: 0; white-space: pre-wrap; }
        table { width: 100%; border-collapse: collapse; }
        th, td { padding: .4rem .6rem; border-bottom: 1px solid var(--line); text-align: left; }
        td, dd { font: 13px/1.7 ui-monospace, monospace; }
        td:nth-child(2) { color: var(--accent); font-weight: 600; }
        tbody tr:hover { background: #8881; }
        """;

    public const string Script = """
        const filter = document.getElementById("filter");
        const rows = [...document.querySelectorAll("tbody tr")];
        function show() {
          const words = filter.value.toLowerCase().split(/\s+/);
          for (const row of rows) {
            const text = row.textContent.toLowerCase();
            row.hidden = !words.every(word => text.includes(word));
          }
          document.getElementById("shown").textContent = rows.filter(row => !row.hidden).length;
        }
        filter.addEventListener("input", show);
        addEventListener("pageshow", show);
        """;
}
