# Compiles routes into function clauses, and builds and resolves links.
defmodule Router do
  defmacro __using__(_) do
    quote do
      import Router
      Module.register_attribute(__MODULE__, :routes, accumulate: true)
      @before_compile Router
    end
  end

  defmacro get(path, do: body) do
    pattern =
      path
      |> Path.split()
      |> tl()
      |> List.foldr([], fn
        "*" <> name, [] -> Macro.var(String.to_atom(name), nil)
        ":" <> name, tail -> [{:|, [], [Macro.var(String.to_atom(name), nil), tail]}]
        word, tail -> [{:|, [], [word, tail]}]
      end)

    quote do
      @routes unquote(path)
      defp route(unquote(pattern), var!(query)) when is_map(var!(query)), do: unquote(body)
    end
  end

  defmacro __before_compile__(env) do
    routes = env.module |> Module.get_attribute(:routes) |> Enum.reverse()

    quote do
      defp route(path, _), do: {404, Enum.max_by(unquote(routes), &String.bag_distance(&1, Enum.join(path, "/")))}

      def call(url) do
        %URI{path: path, query: query} = URI.parse(url)
        route(for(part <- String.split(path || "", "/", trim: true), do: URI.decode(part)), URI.decode_query("#{query}"))
      end
    end
  end
end

defmodule Site do
  use Router

  get("/", do: {200, "home"})
  get("/miners/:name", do: {200, "#{name}, page #{query["page"] || 1}"})
  get("/files/*parts", do: {200, parts |> Path.join() |> Path.expand("/srv") |> then(&{Path.dirname(&1), Path.extname(&1)})})
end

base = URI.new!("https://mine.example:8443/files/maps/old.png")

for link <- ["/", "../new/./deep.tar.gz", "/miners/J%C3%BCrgen?page=2#top", "/minors", "//other.example"] do
  url = base |> URI.merge(link) |> URI.to_string()
  IO.puts("#{url} -> #{inspect(Site.call(url))}")
end

IO.puts(%{base | port: 443, query: URI.encode_query(%{"q" => "a&b c", "n" => 1.5}), userinfo: "me"})
