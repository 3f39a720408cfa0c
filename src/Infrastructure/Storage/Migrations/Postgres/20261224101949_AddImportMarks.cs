using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Auth.Infrastructure.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class AddImportMarks : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "is_imported",
                table: "auth_passkeys",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "field_marks",
                table: "auth_imported",
                type: "text",
                nullable: true,
                collation: "C");

            migrationBuilder.AddColumn<int>(
                name: "image_mark",
                table: "auth_imported",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "name_mark",
                table: "auth_imported",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "password_mark",
                table: "auth_imported",
                type: "integer",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "is_imported",
                table: "auth_passkeys");

            migrationBuilder.DropColumn(
                name: "field_marks",
                table: "auth_imported");

            migrationBuilder.DropColumn(
                name: "image_mark",
                table: "auth_imported");

            migrationBuilder.DropColumn(
                name: "name_mark",
                table: "auth_imported");

            migrationBuilder.DropColumn(
                name: "password_mark",
                table: "auth_imported");
        }
    }
}
