# A router whose path patterns are compiled to function heads, with a pipeline of behaviours.
defmodule Step do
  @callback init(keyword) :: term
  @callback call(map, term) :: map
  @optional_callbacks init: 1
end

defmodule Router do
  defmacro __using__(_) do
    quote location: :keep do
      import Router
      @steps []
      @before_compile Router
    end
  end

  defmacro step(module, opts \\ []), do: quote(do: @steps(@steps ++ [{unquote(module), unquote(opts)}]))

  for verb <- [:get, :post] do
    defmacro unquote(verb)(path, do: body), do: route(unquote(verb), path, body)
  end

  defp route(verb, path, body) do
    pattern =
      path
      |> String.split("/", trim: true)
      |> List.foldr([], fn
        "*" <> name, [] -> Macro.var(String.to_atom(name), nil)
        ":" <> name, tail -> quote(do: [unquote(Macro.var(String.to_atom(name), nil)) | unquote(tail)])
        literal, tail -> quote(do: [unquote(literal) | unquote(tail)])
      end)

    quote do
      defp match(unquote(verb), unquote(pattern), var!(conn)) do
        _ = var!(conn)
        {200, unquote(body)}
      end
    end
  end

  defmacro __before_compile__(_) do
    quote do
      defp match(_, _, _), do: {404, "no route"}

      def call(verb, url) do
        %URI{path: path, query: query} = URI.parse(url)

        conn =
          Enum.reduce(@steps, %{query: query, assigns: %{}}, fn {module, opts}, conn ->
            module.call(conn, if(function_exported?(module, :init, 1), do: module.init(opts), else: opts))
          end)

        match(verb, Path.split(path) -- ["/"], conn)
      end
    end
  end
end

defmodule Params do
  @behaviour Step
  @impl Step
  def call(conn, _), do: Map.put(conn, :params, URI.decode_query(conn.query || ""))
end

defmodule Locale do
  @behaviour Step
  @impl true
  def init(opts), do: Keyword.validate!(opts, default: "en")[:default]
  @impl true
  def call(conn, default), do: put_in(conn, [:assigns, :locale], conn.params["lang"] || default)
end

defmodule Site do
  use Router
  step Params
  step Locale, default: "fr"

  get "/", do: "home in #{conn.assigns.locale}"
  get "/users/:id/posts/:slug", do: "#{Macro.camelize(slug)} by #{id}"
  get "/files/*rest", do: Path.join(rest)
  post "/echo", do: URI.encode_query(conn.params)
end

for {verb, url} <- [get: "/", get: "/?lang=de", get: "/users/7/posts/let_it_crash", get: "/files/a/b.txt", post: "/echo?b=1+2&a=%C3%A9", post: "/"] do
  IO.inspect(Site.call(verb, url), label: "#{verb |> to_string() |> String.upcase()} #{url}")
end

IO.inspect({Step.behaviour_info(:optional_callbacks), Locale.module_info(:attributes)[:behaviour]})
