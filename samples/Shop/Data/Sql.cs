using System.Globalization;
using Microsoft.Data.Sqlite;

namespace Shop.Data;

/// <summary>Runs interpolated SQL. Each <c>{value}</c> becomes a parameter, never text of the statement.</summary>
internal static class Sql
{
    /// <summary>Returns the number of rows changed.</summary>
    public static int Execute(this SqliteConnection connection, FormattableString sql)
    {
        using var command = Command(connection, sql);
        return command.ExecuteNonQuery();
    }

    public static List<T> Query<T>(this SqliteConnection connection, FormattableString sql, Func<SqliteDataReader, T> read)
    {
        using var command = Command(connection, sql);
        using var reader = command.ExecuteReader();
        List<T> rows = [];
        while (reader.Read())
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    private static SqliteCommand Command(SqliteConnection connection, FormattableString sql)
    {
        var command = connection.CreateCommand();
        var names = sql.GetArguments().Select((value, i) => command.Parameters.AddWithValue($"$p{i}", value ?? DBNull.Value).ParameterName);
        command.CommandText = string.Format(CultureInfo.InvariantCulture, sql.Format, names.ToArray<object?>());
        return command;
    }
}
