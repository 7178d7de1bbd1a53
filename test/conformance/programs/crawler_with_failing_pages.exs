# A level-by-level crawl with supervised tasks, where pages raise, exit or hang.
site = %{"/" => ~w(/a /b /slow), "/a" => ~w(/ /c /gone), "/b" => ~w(/c /teapot), "/c" => []}
{:ok, sup} = Task.Supervisor.start_link()

fetch = fn
  "/slow" -> Process.sleep(:infinity)
  "/teapot" -> exit({:shutdown, 418})
  path -> Map.fetch!(site, path)
end

crawl = fn
  _, [], seen ->
    seen

  again, level, seen ->
    results =
      Task.Supervisor.async_stream_nolink(sup, level, fetch, timeout: 500, on_timeout: :kill_task, max_concurrency: 2)
      |> Enum.zip_with(level, fn
        {:exit, {{:badkey, _}, _stack}}, path -> {path, :missing}
        {:exit, why}, path -> {path, why}
        {:ok, links}, path -> {path, links}
      end)

    seen = Enum.into(results, seen)
    next = for {_, links} when is_list(links) <- results, link <- links, not is_map_key(seen, link), uniq: true, do: link
    again.(again, next, seen)
end

IO.inspect(crawl.(crawl, ["/"], %{}))
