# An HTTP request with folded case, repeated headers and a chunked body.
defmodule Http do
  defstruct [:method, :path, :query, headers: [], body: ""]

  def parse(raw) do
    with [head, body] <- String.split(raw, "\r\n\r\n", parts: 2),
         [line | lines] = String.split(head, "\r\n"),
         [method, target, <<"HTTP/1.", minor>>] when minor in [?0, ?1] <- String.split(line),
         %URI{path: path, query: query} = URI.parse(target) do
      headers = for l <- lines, [k, v] = String.split(l, ~r/:\s*/, parts: 2), do: {String.downcase(k), v}
      body = if :proplists.get_value("transfer-encoding", headers) == "chunked", do: chunks(body), else: body
      %Http{method: method, path: path |> URI.decode() |> Path.expand("/") |> Path.split(), query: URI.decode_query(query || ""), headers: headers, body: body}
    else
      [_] -> {:more, byte_size(raw)}
      words -> {:error, words}
    end
  end

  defp chunks("0\r\n" <> _), do: ""

  defp chunks(raw) do
    {size, "\r\n" <> rest} = Integer.parse(raw, 16)
    <<chunk::binary-size(size), "\r\n", rest::binary>> = rest
    chunk <> chunks(rest)
  end
end

for raw <- ["POST /a/../b%20c/./d?x=1&y HTTP/1.1\r\nHost: h:80\r\nTransfer-Encoding:chunked\r\n\r\n3\r\nore\r\nA\r\n0123456789\r\n0\r\n", "GET / HTTP/2\r\n\r\n", "GET"], do: IO.inspect(Http.parse(raw))
