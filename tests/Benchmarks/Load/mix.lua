-- Pages, the API, forms with and without errors, and posts that set a flash message, with the cookies that the last response set.
local threads, jar, turn = {}, {}, 0
failures = 0

function setup(thread)
  table.insert(threads, thread)
end

function request()
  turn = turn + 1
  local id = turn % 5 + 1
  local steps = {
    { "GET", "/" },
    { "GET", "/product/" .. id .. "/" },
    { "POST", "/cart/add/" .. id .. "/", "" },
    { "GET", "/cart/" },
    { "GET", "/api/products/" },
    { "POST", "/cart/update/" .. id .. "/", "quantity=0" },
    { "GET", "/order/" },
    { "GET", "/account/register/" },
    { "POST", "/account/register/", "name=%3Cno+name%3E&password=short" },
  }
  local step, cookies = steps[turn % #steps + 1], {}
  for name, value in pairs(jar) do
    table.insert(cookies, name .. "=" .. value)
  end
  local headers = { ["Cookie"] = table.concat(cookies, "; "), ["Content-Type"] = "application/x-www-form-urlencoded" }
  return wrk.format(step[1], step[2], headers, step[3])
end

function response(status, headers)
  if status >= 500 then
    failures = failures + 1
  end
  local name, value = (headers["Set-Cookie"] or ""):match("^([^=]+)=([^;]*)")
  if name then
    jar[name] = value ~= "" and value or nil
  end
end

function done(summary)
  local total = 0
  for _, thread in ipairs(threads) do
    total = total + thread:get("failures")
  end
  print(summary.requests .. " " .. total)
end
